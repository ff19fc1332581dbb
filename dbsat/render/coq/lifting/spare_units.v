(** Part lifting, after spare weak_proportional_representation.proof. *)

(* Spare units: for k more units, add k * q voters who are single-minded on alternative 0. A ballot that is not
   single-minded asks for k more of it. By weak proportional representation it gets k units, which are taken off. *)
Definition with_spare_units (q k : nat) (s : Size) : Size := {| n := n + k * q; m := m; b := b + k |}.

Section SpareUnits.
Context {s : Size} (q k : nat) (f : profile -> vector).
Notation large := (with_spare_units q k s).

Definition spare (j : nat) : nat := if j =? 0 then k else 0.
Definition more_of_first (p : vector) : vector := tabulate m (fun j => p.[j] + spare j).
Definition backers : profile := repeat (all_on m (b + k) 0) (k * q).
Definition backed (P : profile) : profile := map (raise large more_of_first) P ++ backers.
Definition by_spare_units (P : profile) : vector := tabulate m (fun j => (f (backed P)).[j] - spare j).

Hypothesis price : keeps_price q k.
Hypothesis first_exists : 0 < m.

Lemma spare_total : sum m spare = k.
Proof. rewrite (sum_single m spare 0); try easy. now intros [|i]. Qed.

Lemma backers_ballots : Forall (@is_ballot large) backers.
Proof. destruct price. apply Forall_forall. intros p ->%repeat_spec. apply (@all_on_ballot large); simpl; lia. Qed.

Lemma backed_ballot p : is_ballot p -> @is_ballot large (raise large more_of_first p).
Proof.
  destruct price. intros [_ T]. destruct (raise_cases more_of_first p large) as [(j & ? & _ & ->)|[_ ->]].
  - apply all_on_ballot; simpl; lia.
  - split; [apply tabulate_length|]. change (total (more_of_first p) = b + k). unfold more_of_first.
    now rewrite total_tabulate, sum_plus, spare_total, <- T.
Qed.

Lemma backed_profile P : is_profile P -> @is_profile large (backed P).
Proof.
  apply enlarged_profile; [unfold backers; now rewrite repeat_length|apply backed_ballot|apply backers_ballots].
Qed.

Hypothesis mechanism : @is_mechanism large f.
Hypothesis represents : @at_every_profile large (@weak_proportional_representation large) f.

(* Single-minded voters keep their claims, and the backers add theirs to it. *)
Lemma backed_claim P j l :
  is_profile P -> j < m -> l <= b -> l * n <= supporters P j * b -> l + spare j <= (f (backed P)).[j].
Proof.
  intros HP%backed_profile Hj ? claim%(same_price q k _ _ price). destruct price as [B E].
  assert (many : supporters P j + spare j * q <= @supporters large (backed P) j).
  { unfold backed. unfold supporters at 2. rewrite count_app.
    apply Nat.add_le_mono; [apply (raised_supporters _ P j Hj large); simpl; lia|]. destruct j; [|simpl; lia].
    unfold backers. rewrite count_repeat; [easy|].
    apply single_minded_tested, (@all_on_single_minded large); simpl; lia. }
  assert (spare j <= k /\ spare j * (n + k * q) = spare j * q * (b + k)) as [] by (destruct j; cbn; nia).
  destruct (Nat.eq_dec (l + spare j) 0); [lia|].
  destruct (proj1 (supporters_deserve _ j (l + spare j) HP)) as (G & ? & ? & ?); [cbn [n b with_spare_units]; nia|].
  apply (represents _ HP) with G; try easy. simpl. lia.
Qed.

Lemma spare_units_amount P j : is_profile P -> j < m -> (f (backed P)).[j] = (by_spare_units P).[j] + spare j.
Proof. intros HP Hj. pose proof (backed_claim P j 0 HP Hj). unfold by_spare_units. rewrite tabulate_amount; lia. Qed.

Lemma spare_units_mechanism : is_mechanism by_spare_units.
Proof.
  intros P HP. split; [apply tabulate_length|]. destruct (mechanism _ (backed_profile P HP)) as [_ T].
  unfold total in *. simpl in T.
  rewrite (sum_ext m _ (fun j => (by_spare_units P).[j] + spare j)) in T by (intros; now apply spare_units_amount).
  rewrite sum_plus, spare_total in T. now apply Nat.add_cancel_r in T.
Qed.

Lemma spare_units_reduce : reduces s large (raise large more_of_first) backers f by_spare_units.
Proof.
  split; [easy|unfold backers; now rewrite repeat_length|apply backed_ballot|apply backers_ballots|..].
  - intros P Q E. unfold by_spare_units, backed. now rewrite E.
  - intros p Hp. destruct (raise_cases more_of_first p large) as [(i & Hi & single & ->)|[_ ->]].
    + exists (fun j => if j =? i then spare j else 0). intros P j HP Hj. simpl in Hj. fold (backed P). unfold all_on.
      rewrite tabulate_amount, (proj2 (Nat.ltb_lt j m)), (single_minded_amount p i j), spare_units_amount by easy.
      destruct (spare_units_mechanism P HP) as [_ T]. pose proof (sum_term m (fun j => (by_spare_units P).[j]) j Hj).
      assert (spare j <= k) by (destruct j; cbn; lia). unfold total in T.
      destruct (j =? i); simpl @b; cbv beta in *; lia.
    + exists spare. intros P j HP Hj. simpl in Hj. fold (backed P). unfold more_of_first.
      rewrite tabulate_amount, (proj2 (Nat.ltb_lt j m)), spare_units_amount by easy. lia.
Qed.

Lemma spare_units_weak_proportional_representation : at_every_profile weak_proportional_representation by_spare_units.
Proof.
  intros P HP l [_ Hl] j Hj G ? ? ?. pose proof (backed_claim P j l HP Hj Hl) as claim.
  rewrite spare_units_amount, supporters_deserve in claim by easy. apply (Nat.add_le_mono_r _ _ (spare j)). eauto.
Qed.

End SpareUnits.

#[local] Hint Resolve spare_units_mechanism spare_units_weak_proportional_representation : carried.

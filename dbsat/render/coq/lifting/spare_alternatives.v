(** Part lifting, after spare weak_representation.proof. *)

(* Spare alternatives: for k more units, add k alternatives, each with q voters who are single-minded on it.
   A ballot that is not single-minded asks for one unit of each. By weak representation each gets a unit,
   which leaves at most b for the others. *)
Definition with_spare_alternatives (q k : nat) (s : Size) : Size := {| n := n + k * q; m := m + k; b := b + k |}.

Section SpareAlternatives.
Context {s : Size} (q k : nat) (f : profile -> vector).
Notation large := (with_spare_alternatives q k s).

Definition one_of_each (p : vector) : vector := tabulate (m + k) (fun j => if j <? m then p.[j] else 1).
Definition newcomers : profile := flat_map (fun j => repeat (all_on (m + k) (b + k) j) q) (seq m k).
Definition widened (P : profile) : profile := map (raise large one_of_each) P ++ newcomers.
Definition by_spare_alternatives (P : profile) : vector := cut (f (widened P)).

Hypothesis price : keeps_price q k.

Lemma newcomers_length : length newcomers = k * q.
Proof.
  unfold newcomers. rewrite <- (seq_length k m) at 2. induction (seq m k); [easy|].
  simpl. rewrite app_length, repeat_length. auto.
Qed.

Lemma newcomers_ballots : Forall (@is_ballot large) newcomers.
Proof.
  apply Forall_forall. intros p (j & ?%in_seq & ->%repeat_spec)%in_flat_map. apply (@all_on_ballot large); simpl; lia.
Qed.

Lemma widened_ballot p : is_ballot p -> @is_ballot large (raise large one_of_each p).
Proof.
  destruct price. intros [_ T]. destruct (raise_cases one_of_each p large) as [(j & ? & _ & ->)|[_ ->]].
  - apply all_on_ballot; simpl; lia.
  - split; [apply tabulate_length|]. unfold one_of_each. rewrite (@total_tabulate large). simpl.
    rewrite sum_split, (sum_ext m _ (fun j => p.[j])), (sum_constant k _ 1); [unfold total in T; lia|..];
      intros j ?; [destruct (Nat.ltb_spec (m + j) m)|destruct (Nat.ltb_spec j m)]; lia.
Qed.

Lemma widened_profile P : is_profile P -> @is_profile large (widened P).
Proof.
  apply enlarged_profile; [now rewrite newcomers_length|apply widened_ballot|apply newcomers_ballots].
Qed.

Hypothesis mechanism : @is_mechanism large f.
Hypothesis represents : @at_every_profile large (@weak_representation large) f.

Lemma new_alternatives_get_a_unit P j : is_profile P -> m <= j < m + k -> 1 <= (f (widened P)).[j].
Proof.
  intros HP%widened_profile Hj. destruct price as [B E]. assert (N : n = q * b) by nia.
  assert (many : q <= @supporters large (widened P) j).
  { unfold supporters, widened, newcomers. destruct (in_split j (seq m k)) as (? & ? & ->); [now apply in_seq|].
    rewrite flat_map_app. cbn [flat_map]. rewrite !count_app, count_repeat; [lia|].
    apply single_minded_tested, (@all_on_single_minded large); simpl; lia. }
  destruct (proj1 (supporters_deserve _ j 1 HP)) as (G & ? & ? & ?); [cbn [n b with_spare_alternatives]; nia|].
  now apply (represents _ HP j (proj2 Hj) G).
Qed.

Lemma spare_alternatives_sink : is_mechanism_with_sink by_spare_alternatives.
Proof.
  intros P HP. split; [apply cut_length|]. destruct (mechanism _ (widened_profile P HP)) as [_ T].
  unfold total in T. simpl in T. rewrite <- cut_total in T. unfold by_spare_alternatives.
  enough (k * 1 <= sum k (fun j => (f (widened P)).[m + j])) by lia.
  rewrite <- (sum_constant k (fun _ => 1) 1) by easy. apply sum_le. intros.
  apply new_alternatives_get_a_unit; [easy|lia].
Qed.

Lemma spare_alternatives_reduce : reduces s large (raise large one_of_each) newcomers f by_spare_alternatives.
Proof.
  split; [simpl; lia|now rewrite newcomers_length|apply widened_ballot|apply newcomers_ballots|..].
  - intros P Q E. unfold by_spare_alternatives, widened. now rewrite E.
  - intros p Hp. destruct (raise_cases one_of_each p large) as [(i & Hi & single & ->)|[_ ->]].
    + exists (fun _ => 0). intros P j HP Hj. fold (widened P). unfold all_on. rewrite tabulate_amount by easy.
      destruct (Nat.ltb_spec j m) as [old|]; [|destruct (Nat.eqb_spec j i); lia].
      rewrite (single_minded_amount p i j) by easy. destruct (spare_alternatives_sink P HP) as [_ T].
      pose proof (sum_term m (fun j => (by_spare_alternatives P).[j]) j old) as small. cbv beta in small.
      unfold total, by_spare_alternatives in *. rewrite cut_amount in * by easy. destruct (j =? i); simpl @b; lia.
    + exists (fun j => if j <? m then 0 else 1). intros P j HP Hj. fold (widened P).
      unfold one_of_each, by_spare_alternatives. rewrite tabulate_amount by easy.
      destruct (Nat.ltb_spec j m); [now rewrite cut_amount|].
      pose proof (new_alternatives_get_a_unit P j HP). simpl in Hj. lia.
Qed.

(* Single-minded voters keep their claims. *)
Lemma widened_claim P j l G : is_profile P -> j < m -> is_group G -> deserves G l ->
  (forall i, In i G -> single_minded (ballot P i) j) ->
  @is_group large G /\ @deserves large G l /\ forall i, In i G -> @single_minded large (ballot (widened P) i) j.
Proof.
  intros HP Hj [distinct members] large_enough single. split; [|split].
  - split; [easy|]. intros i ?%members. simpl. lia.
  - now apply same_price.
  - intros i ?. unfold widened. rewrite enlarged_ballot by auto. destruct price.
    apply raise_single_minded; auto; simpl; lia.
Qed.

Lemma spare_alternatives_weak_representation : at_every_profile weak_representation by_spare_alternatives.
Proof.
  intros P HP j Hj G ? ? ?. destruct (widened_claim P j 1 G) as (? & ? & ?); try easy.
  unfold by_spare_alternatives. rewrite cut_amount by easy.
  apply (represents _ (widened_profile P HP) j) with G; try easy. simpl. lia.
Qed.

End SpareAlternatives.

#[local] Hint Resolve spare_alternatives_sink spare_alternatives_weak_representation : carried.

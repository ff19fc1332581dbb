(** Part lifting, after theories.proof. *)

(* A reduction makes a mechanism g for a small size out of a mechanism f for a large one. In all but the copies,
   g changes each ballot by "up", adds some other voters, and asks f. A voter gets the same units from f as from g,
   and a bonus that depends on her true ballot alone. So she gains from g only what she would gain from f. *)
Record reduces (small large : Size) (up : vector -> vector) (others : profile) (f g : profile -> vector) : Prop := {
  no_fewer_alternatives : @m small <= @m large;
  more_voters : @n large = @n small + length others;
  up_ballot : forall p, @is_ballot small p -> @is_ballot large (up p);
  other_ballots : Forall (@is_ballot large) others;
  asks_only_f : forall P Q, f (map up P ++ others) = f (map up Q ++ others) -> g P = g Q;
  same_units : forall p, @is_ballot small p -> exists bonus, forall P j, @is_profile small P -> j < @m large ->
    min (up p).[j] (f (map up P ++ others)).[j] = (if j <? @m small then min p.[j] (g P).[j] else 0) + bonus j }.

Lemma enlarged_profile {small large : Size} up others P :
  @n large = @n small + length others -> (forall p, @is_ballot small p -> @is_ballot large (up p)) ->
  Forall (@is_ballot large) others -> @is_profile small P -> @is_profile large (map up P ++ others).
Proof.
  intros N U O [L B]. split; [rewrite app_length, map_length; lia|].
  apply Forall_app. split; [|easy]. apply Forall_map. revert B. now apply Forall_impl.
Qed.

Lemma enlarged_ballot {s : Size} up (others P : profile) i :
  is_profile P -> i < n -> ballot (map up P ++ others) i = up (ballot P i).
Proof. intros [<- _] ?. unfold ballot. rewrite app_nth1 by now rewrite map_length. now apply nth_map_in. Qed.

Section Reduces.
Context {small large up others f g} (R : reduces small large up others f g).

Lemma reduced_profile P : @is_profile small P -> @is_profile large (map up P ++ others).
Proof. apply enlarged_profile; apply R. Qed.

Lemma reduced_anonymity : @anonymous large f -> @anonymous small g.
Proof. intros A P Q ? E. apply R, A; [now apply reduced_profile|]. now rewrite E. Qed.

Lemma reduced_pairs (A B : vector -> vector -> vector -> vector -> Prop) :
  (forall P Q p q, @is_profile small P -> @is_profile small Q -> @is_ballot small p -> @is_ballot small q ->
     A (up p) (up q) (f (map up P ++ others)) (f (map up Q ++ others)) -> B p q (g P) (g Q)) ->
  @at_every_misreport large A f -> @at_every_misreport small B g.
Proof.
  rewrite !at_every_seat. intros carried H before p after q HP Hq.
  apply (carried _ _ p q HP (seat_profile _ _ _ _ HP Hq) (seat_ballot _ _ _ HP) Hq).
  apply reduced_profile in HP. revert HP.
  rewrite !map_app, <- !app_assoc. intros HP. apply H; [easy|]. now apply R.
Qed.

End Reduces.

Lemma same_size (s s' : Size) : @n s = @n s' -> @m s = @m s' -> @b s = @b s' -> s = s'.
Proof. destruct s, s'. simpl. congruence. Qed.

Ltac arithmetic := cbv -[Nat.add Nat.sub Nat.mul lt]; nia.

(* Each lemma that carries an axiom down a reduction, or draws a weaker axiom from it, is recorded here. *)
Create HintDb carried.
Ltac by_reduction lemma := match goal with R : reduces _ _ _ _ _ _ |- _ => simple apply (lemma _ _ _ _ _ _ R) end.
#[local] Hint Resolve add_sink : carried.
#[local] Hint Extern 1 => by_reduction (@reduced_anonymity) : carried.

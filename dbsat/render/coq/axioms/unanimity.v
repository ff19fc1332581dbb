(** Part statement, after outcome_axioms preferences same. *)

(* An outcome that every voter strictly prefers to all others is chosen. *)
Definition unanimity (P : profile) (a : vector) : Prop :=
  forall x, is_outcome x ->
    (forall y, is_outcome y -> ~ same x y -> forall i, i < n -> prefers (ballot P i) x y) -> same a x.

(** Part proof, after outcome_axioms preferences same. *)

Definition unanimity_test := let outcomes := outcomes in fun P a =>
  all (fun x =>
    all (fun y => negb (same_test x y) ->? everyone (fun p => prefers_test p x y) P) outcomes ->?
    same_test a x) outcomes.

Lemma unanimity_tested : tests_outcomes unanimity_test unanimity.
Proof. unfold unanimity_test, unanimity. routine. Qed.

(** Part idle, after idle.lifting. *)

(* A split of the budget is its voter's one favourite. *)
Lemma own_ballot_best {s : Size} p x y : total p = b -> total y = b -> same p x -> ~ same x y -> prefers p x y.
Proof.
  intros Tp Ty E other. unfold prefers. apply Nat.nle_gt. intros H. apply other. intros j Hj. rewrite <- E by easy.
  assert (full : utility p x = total p) by (apply sum_ext; intros i ?%E; lia).
  assert (min p.[j] y.[j] = p.[j] /\ min p.[j] y.[j] = y.[j]); [|lia].
  split; apply Nat.le_antisymm, Nat.nlt_ge; try lia; intros less.
  - assert (utility p y < total p) by (apply (sum_lt _ _ _ j); intros; lia). lia.
  - assert (utility p y < total y) by (apply (sum_lt _ _ _ j); intros; lia). lia.
Qed.

Lemma idle_unanimity {s : Size} k f :
  @at_every_profile (with_idle k s) (@unanimity (with_idle k s)) f -> at_every_profile unanimity (by_idle k f).
Proof.
  apply idle_outcomes. intros P a HP H x Hx best j Hj. rewrite cut_amount, <- (pad_amount k x) by easy.
  apply H; [now apply pad_outcome| |simpl; lia]. intros y [_ Ty] other i Hi.
  pose proof (ballot_vote _ (ballot_of_profile P i HP Hi)) as V. rewrite padded_ballot by easy.
  apply own_ballot_best; [apply (pad_outcome k _ V)|easy| |easy]. intros l _. rewrite !pad_amount.
  destruct (le_lt_dec m l); [now rewrite !beyond by (easy || apply V || apply Hx)|].
  destruct (Nat.eq_dec (ballot P i).[l] x.[l]) as [|differs]; [easy|]. exfalso.
  apply (Nat.lt_nge (utility (ballot P i) (ballot P i)) (utility (ballot P i) x)); [|apply sum_le; lia].
  apply best; try easy. intros E. now apply differs; rewrite E.
Qed.

#[local] Hint Resolve idle_unanimity : carried.

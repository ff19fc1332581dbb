(** Part statement, after weak_representation same. *)

(* Weak representation, but only at profiles in which any two ballots are the same or disjoint. *)
Definition disjoint (p q : vector) : Prop := forall j, j < m -> p.[j] = 0 \/ q.[j] = 0.
Definition party_list_proportionality (P : profile) (a : vector) : Prop :=
  (forall i, i < n -> forall k, k < n -> same (ballot P i) (ballot P k) \/ disjoint (ballot P i) (ballot P k)) ->
  weak_representation P a.

(** Part proof, after weak_representation same. *)

Definition party_list_proportionality_test P a :=
  everyone (fun p => everyone (fun q =>
    same_test p q \/? all (fun j => p.[j] =? 0 \/? q.[j] =? 0) alternatives) P) P ->?
  weak_representation_test P a.

Lemma party_list_proportionality_tested : tests_outcomes party_list_proportionality_test party_list_proportionality.
Proof.
  unfold party_list_proportionality_test, party_list_proportionality, disjoint.
  unfold weak_representation_test, weak_representation. routine.
Qed.

(** Part idle, after idle.lifting weak_representation. *)

Lemma idle_party_list_proportionality {s : Size} k f :
  @at_every_profile (with_idle k s) (@party_list_proportionality (with_idle k s)) f ->
  at_every_profile party_list_proportionality (by_idle k f).
Proof.
  apply idle_outcomes. intros P a HP H lists. apply (padded_weak_representation k P a HP), H. intros i Hi i' Hi'.
  destruct (lists i Hi i' Hi'); [left|right]; intros j _; rewrite !padded_amount by easy;
    (destruct (le_lt_dec m j); [rewrite !beyond by auto using ballot_length|]); auto.
Qed.

#[local] Hint Resolve idle_party_list_proportionality : carried.

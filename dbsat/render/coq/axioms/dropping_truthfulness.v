(** Part statement, after subset_truthfulness within. *)

(* Subset truthfulness, but only for reports that drop some of the voter's ballot and add nothing. *)
Definition dropping_truthfulness (p q a a' : vector) : Prop := within q p -> subset_truthfulness p q a a'.

(** Part proof, after subset_truthfulness within. *)

Definition dropping_truthfulness_test (p q a a' : vector) :=
  within_test q p ->? subset_truthfulness_test p q a a'.

Lemma dropping_truthfulness_tested : tests_pairs dropping_truthfulness_test dropping_truthfulness.
Proof.
  unfold dropping_truthfulness_test, dropping_truthfulness, subset_truthfulness_test, subset_truthfulness. routine.
Qed.

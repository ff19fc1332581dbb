(** Part statement, after vectors. *)

(* The alternatives are candidates, and a set of them is a vector of zeros and ones.
   A voter approves some candidates but not all. An outcome is a committee of b. *)
Definition is_vote (p : vector) : Prop :=
  length p = m /\ (forall j, j < m -> p.[j] <= 1) /\ (exists j, j < m /\ p.[j] = 1) /\ (exists j, j < m /\ p.[j] = 0).
Definition is_outcome (a : vector) : Prop := length a = m /\ total a = b /\ forall j, j < m -> a.[j] <= 1.

(** Part proof, after orders. *)

Definition vote_test (p : vector) :=
  all (fun j => p.[j] <=? 1) alternatives
  /\? any (fun j => p.[j] =? 1) alternatives /\? any (fun j => p.[j] =? 0) alternatives.
Definition outcome_test (a : vector) := (total a =? b) /\? all (fun j => a.[j] <=? 1) alternatives.
Definition candidate_votes := tuples [0; 1] m.

Lemma votes_listed p : is_vote p -> In p candidate_votes.
Proof. intros (L & H & _). apply vector_in_tuples; [easy|]. intros j ?%H. simpl. lia. Qed.

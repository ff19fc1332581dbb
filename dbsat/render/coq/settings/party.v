(** Part statement, after vectors. *)

(* The alternatives are parties. A voter approves some but not all, and asks for all b seats for each of those.
   An outcome splits the b seats among the parties. *)
Definition is_vote (p : vector) : Prop :=
  length p = m /\ (forall j, j < m -> p.[j] = 0 \/ p.[j] = b) /\
  (exists j, j < m /\ p.[j] = b) /\ (exists j, j < m /\ p.[j] = 0).
Definition is_outcome (a : vector) : Prop := length a = m /\ total a = b.

(** Part proof, after orders. *)

Definition vote_test (p : vector) :=
  all (fun j => (p.[j] =? 0) \/? (p.[j] =? b)) alternatives
  /\? any (fun j => p.[j] =? b) alternatives /\? any (fun j => p.[j] =? 0) alternatives.
Definition outcome_test (a : vector) := total a =? b.
Definition candidate_votes := tuples [0; b] m.

Lemma votes_listed p : is_vote p -> In p candidate_votes.
Proof. intros (L & H & _). apply vector_in_tuples; [easy|]. intros j ?%H. simpl. lia. Qed.

(** Part single_minded, after ballots.proof single_minded.proof. *)

Lemma asks_for_all {s : Size} p j : is_ballot p -> j < m -> single_minded p j -> p.[j] = b.
Proof. intros (_ & H & _)%ballot_vote ?%H []. lia. Qed.

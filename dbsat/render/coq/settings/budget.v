(** Part statement, after vectors. *)

(* Votes and outcomes are both integral allocations: splits of the whole budget. *)
Definition is_vote (p : vector) : Prop := length p = m /\ total p = b.
Definition is_outcome (a : vector) : Prop := length a = m /\ total a = b.

(** Part proof, after orders. *)

Definition vote_test (p : vector) := total p =? b.
Definition outcome_test (a : vector) := total a =? b.
Definition candidate_votes := vectors m b.

Lemma votes_listed p : is_vote p -> In p candidate_votes.
Proof. intros [L T]. apply in_vectors. rewrite <- total_list; lia. Qed.

(** Part single_minded, after ballots.proof single_minded.proof. *)

Lemma asks_for_all {s : Size} p j : is_ballot p -> j < m -> single_minded p j -> p.[j] = b.
Proof. intros [_ <-]%ballot_vote ? ?. symmetry. now apply single_minded_total. Qed.

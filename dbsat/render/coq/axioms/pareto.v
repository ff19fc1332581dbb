(** Part statement, after outcome_axioms preferences. *)

(* Pareto optimality: no other outcome is worse for no voter and better for some. *)
Definition pareto (P : profile) (a : vector) : Prop :=
  ~ exists x, is_outcome x /\
      (forall i, i < n -> ~ prefers (ballot P i) a x) /\ (exists i, i < n /\ prefers (ballot P i) x a).

(** Part proof, after outcome_axioms preferences. *)

Definition pareto_test := let outcomes := outcomes in fun P a =>
  negb (any (fun x =>
    everyone (fun p => negb (prefers_test p a x)) P /\? someone (fun p => prefers_test p x a) P) outcomes).

Lemma pareto_tested : tests_outcomes pareto_test pareto.
Proof. unfold pareto_test, pareto. routine. Qed.

(** Part idle, after idle.lifting. *)

Lemma idle_pareto {s : Size} k f :
  @at_every_profile (with_idle k s) (@pareto (with_idle k s)) f -> at_every_profile pareto (by_idle k f).
Proof.
  apply idle_outcomes. intros P a HP H (x & Hx & none & i & Hi & some). apply H. exists (pad k x).
  split; [now apply pad_outcome|]. destruct Hx. unfold prefers in *.
  split; [intros|exists i]; rewrite !padded_utility, cut_pad; auto.
Qed.

#[local] Hint Resolve idle_pareto : carried.

(** Part thrifty, after pareto.idle. *)

Lemma thrifty_pareto {s : Size} k f : 0 < n -> @is_mechanism (with_idle k s) f ->
  @at_every_profile (with_idle k s) (@pareto (with_idle k s)) f -> is_mechanism (by_idle k f).
Proof.
  (* Units that are spent on idle alternatives could go to one that voter 0 wants more of. *)
  intros voters M H P HP. destruct (idle_sink k f (add_sink f M) P HP) as [L T]. split; [easy|].
  set (a := by_idle k f P) in *. apply Nat.le_antisymm, Nat.nlt_ge; [easy|]. intros short.
  destruct (sum_exceeds m (fun j => a.[j]) (fun j => (ballot P 0).[j])) as (j & Hj & wanted).
  { now rewrite <- (proj2 (ballot_vote _ (ballot_of_profile P 0 HP voters))) in short. }
  set (x := tabulate m (fun i => a.[i] + if i =? j then b - total a else 0)).
  assert (X : is_outcome x).
  { split; [apply tabulate_length|]. unfold x. rewrite total_tabulate, sum_plus.
    change (sum m (amount a)) with (total a).
    rewrite (sum_single m _ j), Nat.eqb_refl; try lia. now intros i _ ->%Nat.eqb_neq. }
  apply (H _ (padded_profile k f P HP)). exists (pad k x). split; [now apply pad_outcome|]. destruct X. unfold prefers.
  split; [intros|exists 0; split; [easy|]]; rewrite !padded_utility, cut_pad by easy; fold (by_idle k f P) a.
  - apply Nat.le_ngt, sum_le. intros. unfold x. rewrite tabulate_amount; lia.
  - apply (sum_lt _ _ _ j Hj); intros; unfold x; rewrite tabulate_amount, ?Nat.eqb_refl; lia.
Qed.

#[local] Hint Resolve thrifty_pareto : carried.

(** Part statement, after outcome_axioms groups utility. *)

(* Justified representation: if a group deserves a unit and all its members support one alternative,
   one of them gets a unit that she asked for. *)
Definition jr (P : profile) (a : vector) : Prop :=
  forall j, j < m -> forall G, is_group G -> deserves G 1 ->
    (forall i, In i G -> 0 < (ballot P i).[j]) ->
    exists i, In i G /\ 1 <= utility (ballot P i) a.

(** Part proof, after outcome_axioms groups utility. *)

Definition jr_test P a := all (fun j => served 1 (fun p => 0 <? p.[j]) (fun p => 1 <=? utility p a) P) alternatives.

Lemma jr_tested : tests_outcomes jr_test jr.
Proof. unfold jr_test, jr. routine. Qed.

(** Part idle, after idle.lifting. *)

Lemma idle_jr {s : Size} k f :
  @at_every_profile (with_idle k s) (@jr (with_idle k s)) f -> at_every_profile jr (by_idle k f).
Proof.
  apply idle_outcomes. intros P a HP H j Hj G HG ? members. destruct (H j) with G as (i & ? & gets); try easy.
  - simpl. lia.
  - intros. rewrite padded_amount; auto. now apply HG.
  - exists i. now rewrite padded_utility in gets by (easy || now apply HG).
Qed.

#[local] Hint Resolve idle_jr : carried.

(** Part from_pjr, after reductions.lifting pjr.on_one. *)

Lemma jr_from_pjr {s : Size} f : 0 < n -> 0 < b -> at_every_profile pjr f -> at_every_profile jr f.
Proof.
  intros _ budget H P HP j Hj G HG large supports.
  destruct (Exists_dec (fun i => 1 <= utility (ballot P i) (f P)) G) as [?%Exists_exists|none];
    [intros; apply le_dec|easy|].
  assert (gets : 1 <= utility (union P G) (f P)) by (apply (pjr_on_one _ _ j); auto).
  unfold utility in gets. rewrite (sum_constant m _ 0) in gets; [lia|]. intros k Hk.
  destruct (Nat.eq_dec (f P).[k] 0); [lia|]. enough ((union P G).[k] <= 0) by lia.
  apply union_below; [easy|]. intros i Hi. apply Nat.nlt_ge. intros ?. apply none, Exists_exists.
  exists i. split; [easy|]. unfold utility. rewrite <- (sum_term m _ k Hk). lia.
Qed.

#[local] Hint Resolve jr_from_pjr : carried.

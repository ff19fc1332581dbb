(** Part lifting, after padding restriction.idle. *)

(* Idle alternatives: add k that nobody supports, ask f, and forget them. What f spends on them is the sink. *)
Definition padded k (P : profile) : profile := map (pad k) P ++ [].
Definition by_idle {s : Size} k (f : profile -> vector) (P : profile) : vector := cut (f (padded k P)).

Section Idle.
Context {s : Size} (k : nat) (f : profile -> vector).
Notation large := (with_idle k s).

Lemma ballot_length P i : is_profile P -> i < n -> length (ballot P i) = m.
Proof. intros. now apply ballot_of_profile. Qed.

Lemma padded_ballot P i : is_profile P -> i < n -> ballot (padded k P) i = pad k (ballot P i).
Proof. apply enlarged_ballot. Qed.

Lemma padded_amount P i j : is_profile P -> i < n -> (ballot (padded k P) i).[j] = (ballot P i).[j].
Proof. intros. now rewrite padded_ballot, pad_amount. Qed.

Lemma padded_utility P i a :
  is_profile P -> i < n -> @utility large (ballot (padded k P) i) a = utility (ballot P i) (cut a).
Proof. intros. rewrite padded_ballot, pad_utility; auto using ballot_length. Qed.

Lemma idle_reduces : reduces s large (pad k) [] f (by_idle k f).
Proof.
  split; cbn [n m with_idle length]; auto using pad_ballot; try lia.
  - intros P Q E. unfold by_idle, padded. now rewrite E.
  - intros p Hp. exists (fun _ => 0). intros P j _ _. unfold by_idle. rewrite pad_amount, Nat.add_0_r.
    destruct (Nat.ltb_spec j m); [now rewrite cut_amount|]. now rewrite (beyond p) by (easy || apply Hp).
Qed.

Lemma padded_profile P : is_profile P -> @is_profile large (padded k P).
Proof. apply (reduced_profile idle_reduces). Qed.

Lemma idle_sink : @is_mechanism_with_sink large f -> is_mechanism_with_sink (by_idle k f).
Proof.
  intros M P [_ T]%padded_profile%M. split; [apply cut_length|].
  pose proof (cut_total k (f (padded k P))). unfold by_idle. unfold total in T. cbn [m b with_idle] in T. lia.
Qed.

(* No sink is needed if f spends nothing on the idle alternatives. *)
Lemma idle_mechanism : @is_mechanism large f ->
  (forall P j, is_profile P -> m <= j < m + k -> (f (padded k P)).[j] = 0) -> is_mechanism (by_idle k f).
Proof.
  intros M Z P HP. destruct (M _ (padded_profile P HP)) as [_ T]. split; [apply cut_length|].
  rewrite <- (T : _ = @b s). symmetry. apply pad_sum.
  - intros. unfold by_idle. now rewrite cut_amount.
  - intros j ?. destruct (le_lt_dec (m + k) j); [|now apply Z].
    apply (@beyond large); [now apply M, padded_profile|easy].
Qed.

Lemma idle_outcomes (A B : profile -> vector -> Prop) :
  (forall P a, is_profile P -> A (padded k P) a -> B P (cut a)) ->
  @at_every_profile large A f -> at_every_profile B (by_idle k f).
Proof. intros carried H P HP. now apply carried, H, padded_profile. Qed.

End Idle.

#[local] Hint Resolve idle_sink : carried.

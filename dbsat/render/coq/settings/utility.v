(** Part statement, after vectors. *)

(* The units of her ballot p that a voter gets from a. *)
Definition utility (p a : vector) : nat := sum m (fun j => min p.[j] a.[j]).

(** Part proof, after orders. *)

Hint Unfold utility : amounts.

(** Part reduced, after reductions.lifting. *)

Lemma reduced_utility {small large up others f g} p : reduces small large up others f g -> @is_ballot small p ->
  exists bonus, forall P, @is_profile small P ->
    @utility large (up p) (f (map up P ++ others)) = @utility small p (g P) + bonus.
Proof.
  intros R Hp. destruct (same_units _ _ _ _ _ _ R p Hp) as [bonus E]. exists (sum (@m large) bonus). intros P HP.
  unfold utility. rewrite (sum_ext _ _ _ (fun j => E P j HP)), sum_plus. f_equal.
  replace (@m large) with (@m small + (@m large - @m small)) by (destruct R; lia).
  rewrite sum_split, (sum_constant (_ - _) _ 0), Nat.mul_0_r, Nat.add_0_r.
  - apply sum_ext. now intros j ->%Nat.ltb_lt.
  - intros j _. destruct (Nat.ltb_spec (@m small + j) (@m small)); lia.
Qed.

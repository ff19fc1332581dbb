(** Part lifting, after reductions utility.proof. *)

(* Vectors over k more alternatives, and back. *)
Definition with_idle (k : nat) (s : Size) : Size := {| n := n; m := m + k; b := b |}.
Definition pad (k : nat) (v : vector) : vector := v ++ repeat 0 k.
Definition cut {s : Size} (a : vector) : vector := tabulate m (fun j => a.[j]).

Lemma pad_amount k v j : (pad k v).[j] = v.[j].
Proof.
  unfold pad, amount. destruct (le_lt_dec (length v) j); [|now apply app_nth1].
  now rewrite app_nth2, nth_repeat, nth_overflow.
Qed.

Section Padding.
Context {s : Size} (k : nat).
Notation large := (with_idle k s).

Lemma beyond v j : length v = m -> m <= j -> v.[j] = 0.
Proof. intros <-. apply nth_overflow. Qed.

Lemma cut_length a : length (cut a) = m.
Proof. apply tabulate_length. Qed.

Lemma cut_amount a j : j < m -> (cut a).[j] = a.[j].
Proof. apply tabulate_amount. Qed.

Lemma cut_total a : total (cut a) + sum k (fun j => a.[m + j]) = sum (m + k) (fun j => a.[j]).
Proof. unfold cut. now rewrite total_tabulate, sum_split. Qed.

Lemma cut_pad v : length v = m -> cut (pad k v) = v.
Proof. intros. apply vector_ext; auto using cut_length. intros. now rewrite cut_amount, pad_amount. Qed.

Lemma pad_length v : length v = m -> length (pad k v) = m + k.
Proof. intros <-. unfold pad. now rewrite app_length, repeat_length. Qed.

Lemma pad_sum F G : (forall j, j < m -> F j = G j) -> (forall j, m <= j -> F j = 0) -> sum (m + k) F = sum m G.
Proof.
  intros E Z. rewrite sum_split, (sum_ext m F G E), (sum_constant k _ 0); [lia|]. intros. apply Z. lia.
Qed.

Lemma pad_total v : length v = m -> @total large (pad k v) = total v.
Proof. intros. apply pad_sum; intros; rewrite pad_amount; auto using beyond. Qed.

Lemma pad_utility p a : length p = m -> @utility large (pad k p) a = utility p (cut a).
Proof. intros. apply pad_sum; intros; rewrite pad_amount; [now rewrite cut_amount|now rewrite beyond]. Qed.

Lemma pad_outcome a : is_outcome a -> @is_outcome large (pad k a).
Proof. intros [L T]. split; [now apply pad_length|now rewrite pad_total]. Qed.

End Padding.

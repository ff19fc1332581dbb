(** Part lifting, after padding single_minded.proof groups.proof. *)

(* What the two ways to spend k more units share. There are k * q more voters, and a unit still takes q to deserve. *)
Definition keeps_price {s : Size} (q k : nat) : Prop := 0 < b /\ k * n = k * q * b.

Lemma spare_voters voters budget n0 b0 :
  0 < b0 <= budget -> voters * b0 = n0 * budget -> budget = b0 \/ Nat.divide budget voters ->
  exists q, voters = n0 + (budget - b0) * q /\ (budget - b0) * n0 = (budget - b0) * q * b0.
Proof.
  intros B E [->|[q ->]]; [exists 0; nia|]. exists q. assert (n0 = q * b0) as -> by nia. nia.
Qed.

Lemma same_price {s : Size} q k l members :
  keeps_price q k -> l * n <= members * b -> l * (n + k * q) <= members * (b + k).
Proof.
  intros [B E] H. destruct k; [lia|]. assert (N : n = q * b) by nia. rewrite N in *.
  assert (l * q <= members) by nia. nia.
Qed.

(* The ballot that gives all of a budget to alternative j. *)
Definition all_on (alternatives budget j : nat) : vector :=
  tabulate alternatives (fun i => if i =? j then budget else 0).

Lemma all_on_single_minded {s : Size} j : 0 < b -> j < m -> single_minded (all_on m b j) j.
Proof.
  intros. unfold all_on. split; intros; rewrite tabulate_amount by easy; [now rewrite Nat.eqb_refl|].
  now destruct (Nat.eqb_spec k j).
Qed.

Lemma all_on_ballot {s : Size} j : 0 < b -> j < m -> is_ballot (all_on m b j).
Proof.
  intros. split; [apply tabulate_length|]. rewrite (single_minded_total _ j); auto using all_on_single_minded.
  unfold all_on. now rewrite tabulate_amount, Nat.eqb_refl.
Qed.

(* A single-minded ballot stays so. Any other is changed as given. *)
Definition raise {s : Size} (large : Size) (change : vector -> vector) (p : vector) : vector :=
  match find (fun j => @single_minded_test s p j) (seq 0 (@m s)) with
  | Some j => all_on (@m large) (@b large) j
  | None => change p
  end.

Lemma raise_cases {s : Size} change p : forall large,
  (exists j, j < @m s /\ @single_minded s p j /\ @raise s large change p = all_on (@m large) (@b large) j) \/
  ((forall j, j < @m s -> ~ @single_minded s p j) /\ @raise s large change p = change p).
Proof.
  intros large. unfold raise. destruct (find _ _) as [j|] eqn:E.
  - apply find_some in E as [?%in_range ?%single_minded_tested]. left. now exists j.
  - right. split; [|easy]. intros j Hj%in_range H%single_minded_tested. now rewrite (find_none _ _ E j Hj) in H.
Qed.

Lemma raise_single_minded {s : Size} change p j : j < m -> single_minded p j -> forall large,
  @m s <= @m large -> 0 < @b large -> @single_minded large (@raise s large change p) j.
Proof.
  intros Hj H large ? ?. destruct (@raise_cases s change p large) as [(i & ? & [Hi _] & ->)|[none _]].
  - destruct (Nat.eq_dec i j) as [->|other]; [apply all_on_single_minded; lia|]. apply H in other; [lia|easy].
  - now destruct (none j).
Qed.

Lemma single_minded_amount {s : Size} p j i :
  is_ballot p -> j < m -> single_minded p j -> i < m -> p.[i] = if i =? j then b else 0.
Proof.
  intros [_ T] Hj H Hi. destruct (Nat.eqb_spec i j) as [->|]; [|now apply H]. now rewrite <- (single_minded_total p j).
Qed.

Lemma count_app t (P Q : profile) : count t (P ++ Q) = count t P + count t Q.
Proof. unfold count. now rewrite filter_app, app_length. Qed.

Lemma count_repeat t p times : t p = true -> count t (repeat p times) = times.
Proof. intros H. unfold count. induction times; simpl; rewrite ?H; simpl; auto. Qed.

Lemma count_map t u up (P : profile) : (forall p, t p = true -> u (up p) = true) -> count t P <= count u (map up P).
Proof.
  intros H. unfold count. induction P as [|p P]; [easy|]. simpl. specialize (H p).
  destruct (t p), (u (up p)); simpl; intuition (easy || lia).
Qed.

(* How many voters are single-minded on j, and when they are a group that deserves l units. *)
Definition supporters {s : Size} (P : profile) j : nat := count (fun p => single_minded_test p j) P.

Lemma supporters_deserve {s : Size} P j l : is_profile P ->
  l * n <= supporters P j * b <->
  exists G, is_group G /\ deserves G l /\ forall i, In i G -> single_minded (ballot P i) j.
Proof.
  intros [L _]. rewrite <- L at 1. rewrite <- Nat.leb_le.
  apply decides_deserving; [easy|]. intros. apply single_minded_tested.
Qed.

Lemma raised_supporters {s : Size} change P j : j < m -> forall large,
  @m s <= @m large -> 0 < @b large -> @supporters s P j <= @supporters large (map (@raise s large change) P) j.
Proof.
  intros. apply count_map. intros p ?%single_minded_tested. now apply single_minded_tested, raise_single_minded.
Qed.

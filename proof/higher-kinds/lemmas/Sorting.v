(** The order on types is total, and shifting keeps it. So a sorted list depends only on its members. *)

From stdpp Require Import sorting.
From PolyChor Require Export Order Substitution.

Lemma compare_symbols_eq a b : compare_symbols a b = Eq <-> a = b.
Proof. destruct a, b; simpl; rewrite ?Nat.compare_eq_iff; naive_solver. Qed.

Lemma compare_codes_eq c : forall d, compare_codes c d = Eq <-> c = d.
Proof.
  induction c as [| |c1 IH1 c2 IH2|c IH]; intros [| |d1 d2|]; simpl; try done.
  all: rewrite ?Nat.compare_eq_iff, ?compare_symbols_eq, ?IH; try naive_solver.
  specialize (IH1 d1). specialize (IH2 d2). destruct (compare_codes c1 d1); naive_solver.
Qed.

Lemma compare_codes_opposite c : forall d, compare_codes d c = CompOpp (compare_codes c d).
Proof.
  induction c as [|[]|c1 IH1 c2 IH2|]; intros [|[]|d1 d2|]; simpl; auto using Nat.compare_antisym.
  rewrite IH1, IH2. now destruct (compare_codes c1 d1).
Qed.

Lemma compare_codes_trans c : forall d e, compare_codes c d = Lt -> compare_codes d e = Lt -> compare_codes c e = Lt.
Proof.
  induction c as [|[]|c1 IH1 c2 IH2|c IH]; intros [|[]|d1 d2|] [|[]|e1 e2|]; simpl; try done; try apply IH.
  all: rewrite ?Nat.compare_lt_iff; try lia.
  destruct (compare_codes c1 d1) eqn:Hfirst; try done.
  - apply compare_codes_eq in Hfirst as ->. destruct (compare_codes d1 e1); eauto.
  - destruct (compare_codes d1 e1) eqn:Hsecond; try done; [|now rewrite (IH1 _ _ Hfirst Hsecond)].
    apply compare_codes_eq in Hsecond as <-. now rewrite Hfirst.
Qed.

Lemma skeleton_code_inj K : forall K', skeleton_code K = skeleton_code K' -> K = K'.
Proof. induction K as [[] []|? ? ? ? []]; intros [[] []|? ? []]; simpl; intros; simplify_eq; f_equal; auto. Qed.

Lemma code_of_kind K : join_kind (tagged 8) (map_kind code_of K) = code_of (restrictions K).
Proof. now apply join_map. Qed.

Lemma code_of_inj τ : forall τ', code_of τ = code_of τ' -> τ = τ'.
Proof.
  type_induction τ; intros []; simpl; rewrite ?code_of_kind; unfold tagged; intros; simplify_eq; f_equal.
  all: auto using kind_ext, skeleton_code_inj.
Qed.

(** * Sorted lists of types *)

Notation sort_types := (sort_by code_of).

Definition precedes (τ τ' : ty) : Prop := compare_codes (code_of τ) (code_of τ') = Lt.

Lemma in_inserted x y l : x ∈ insert_once code_of y l <-> x = y \/ x ∈ l.
Proof.
  induction l as [|z l IH]; simpl; [set_solver|]. destruct (compare_codes _ _) eqn:Hcompare; [|set_solver..].
  apply compare_codes_eq, code_of_inj in Hcompare. set_solver.
Qed.

Lemma in_sorted x l : x ∈ sort_types l <-> x ∈ l.
Proof. induction l as [|y l IH]; simpl; [done|]. now rewrite in_inserted, elem_of_cons, IH. Qed.

Lemma sort_sorts l : StronglySorted precedes (sort_types l).
Proof.
  induction l as [|x l IH]; simpl; [constructor|]. induction IH as [|y rest Hrest IH Hy]; simpl; [repeat constructor|].
  destruct (compare_codes _ _) eqn:Hcompare; repeat constructor; auto.
  - eapply Forall_impl; [exact Hy|]. intros z. now apply compare_codes_trans.
  - rewrite Forall_forall in *. intros z [->|]%in_inserted; auto. red. now rewrite compare_codes_opposite, Hcompare.
Qed.

Lemma sort_ext l l' : (forall x, x ∈ l <-> x ∈ l') -> sort_types l = sort_types l'.
Proof.
  assert (Hasymmetric : forall x y, precedes x y -> precedes y x -> False).
  { unfold precedes. intros x y Hxy. now rewrite compare_codes_opposite, Hxy. }
  assert (Hdistinct : forall l, NoDup (sort_types l)).
  { intros k. induction (sort_sorts k) as [|x ? _ ? Hx]; constructor; auto. rewrite Forall_forall in Hx. naive_solver. }
  assert (AntiSymm (=) precedes) by (intros x y ? ?; exfalso; eauto).
  intros Hsame. apply (StronglySorted_unique precedes); auto using sort_sorts.
  apply NoDup_Permutation; auto. intros x. now rewrite !in_sorted.
Qed.

(** * Renamings that keep the order *)

Definition keeps_order (r : symbol -> symbol) : Prop := forall a b, compare_symbols (r a) (r b) = compare_symbols a b.

Lemma shift_keeps_order : keeps_order shift.
Proof. now intros [] []. Qed.

Lemma up_keeps_order r : keeps_order r -> keeps_order (up_renaming r).
Proof.
  intros Hr. red. refine (symbol_cases _ _ _); [|intros a]; refine (symbol_cases _ _ _); try intros b.
  all: rewrite ?up_renaming_shift, ?shift_keeps_order; auto.
  - now destruct (r b), b.
  - now destruct (r a), a.
Qed.

Fixpoint rename_code (r : symbol -> symbol) (c : code) : code :=
  match c with
  | Tag _ => c
  | Free a => Free (r a)
  | Node c d => Node (rename_code r c) (rename_code r d)
  | Bound c => Bound (rename_code (up_renaming r) c)
  end.

Lemma code_of_rename τ : forall r, code_of (rename r τ) = rename_code r (code_of τ).
Proof.
  assert (Hskeleton : forall r K, rename_code r (skeleton_code K) = skeleton_code K).
  { intros r K. induction K as [[]|]; simpl; congruence. }
  type_induction τ; intros r; simpl; rewrite ?code_of_kind, ?Hskeleton; open_kinds; unfold tagged; congruence.
Qed.

Lemma compare_renamed c : forall r d, keeps_order r -> compare_codes (rename_code r c) (rename_code r d) = compare_codes c d.
Proof.
  induction c as [| |c1 IH1 c2 IH2|]; intros r [] Hr; simpl; auto using up_keeps_order. now rewrite IH1, IH2.
Qed.

Lemma sort_rename r l : keeps_order r -> sort_types (rename r <$> l) = rename r <$> sort_types l.
Proof.
  intros Hr. induction l as [|x l IH]; csimpl; [done|]. rewrite IH. clear IH.
  induction (sort_types l) as [|y rest IH]; csimpl; [done|]. rewrite !code_of_rename, compare_renamed, IH by done.
  now destruct (compare_codes _ _).
Qed.

(** An order on types, by which a set is written in one way. Any other order would give the same equality. *)

From PolyChor Require Export Types.

Inductive code := Tag (n : nat) | Free (a : symbol) | Node (l r : code) | Bound (body : code).

Definition compare_symbols (a b : symbol) : comparison :=
  match a, b with
  | TVar i, TVar j | Name i, Name j => Nat.compare i j
  | TVar _, Name _ => Lt
  | Name _, TVar _ => Gt
  end.

Definition rank (c : code) : nat := match c with Tag _ => 0 | Free _ => 1 | Node _ _ => 2 | Bound _ => 3 end.

Fixpoint compare_codes (c d : code) : comparison :=
  match c, d with
  | Tag m, Tag n => Nat.compare m n
  | Free a, Free b => compare_symbols a b
  | Node c1 c2, Node d1 d2 => match compare_codes c1 d1 with Eq => compare_codes c2 d2 | differ => differ end
  | Bound c, Bound d => compare_codes c d
  | _, _ => Nat.compare (rank c) (rank d)
  end.

Fixpoint skeleton_code (K : kind_over unit) : code :=
  match K with
  | Base Proc _ => Tag 0
  | Base Star _ => Tag 1
  | Arrow K1 K2 _ => Node (skeleton_code K1) (skeleton_code K2)
  end.

Definition tagged (n : nat) (c d : code) : code := Node (Tag n) (Node c d).

Fixpoint code_of (τ : ty) : code :=
  let of_kind K := Node (skeleton_code (skeleton K)) (join_kind (tagged 8) (map_kind code_of K)) in
  match τ with
  | TSym a => Free a
  | TUnit ν => Node (Tag 0) (code_of ν)
  | TInt ν => Node (Tag 1) (code_of ν)
  | TArrow τ1 ρ τ2 => tagged 2 (code_of τ1) (Node (code_of ρ) (code_of τ2))
  | TSum τ1 τ2 => tagged 3 (code_of τ1) (code_of τ2)
  | TProd τ1 τ2 => tagged 4 (code_of τ1) (code_of τ2)
  | TAll K τ => tagged 5 (of_kind K) (Bound (code_of τ))
  | TFun K τ => tagged 6 (of_kind K) (Bound (code_of τ))
  | TCall τ1 τ2 => tagged 7 (code_of τ1) (code_of τ2)
  | Nobody => Tag 0
  | Everyone => Tag 1
  | Both ρ1 ρ2 => tagged 8 (code_of ρ1) (code_of ρ2)
  end.

Section Sorting.
  Context {A : Type} (key : A -> code).

  Fixpoint insert_once (x : A) (sorted : list A) : list A :=
    match sorted with
    | [] => [x]
    | y :: rest =>
        match compare_codes (key x) (key y) with Lt => x :: sorted | Eq => sorted | Gt => y :: insert_once x rest end
    end.

  (** In ascending order, and each once. *)
  Definition sort_by : list A -> list A := foldr insert_once [].
End Sorting.

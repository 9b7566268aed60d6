(** Apartness, subkinding and kinding, as functions. [Ks] lists the kinds of the type variables, innermost first. *)

From PolyChor Require Export Kinding.

Definition context_of (Θ : list name) (Ks : list kind) : context := foldr extend (declaring Θ) Ks.

(** * Apartness *)

Fixpoint sublists {A} (l : list A) : list (list A) :=
  match l with [] => [[]] | x :: rest => let others := sublists rest in map (cons x) others ++ others end.

Definition is_name (a : symbol) : bool := match a with Name _ => true | TVar _ => false end.

Definition view_in (chosen : list symbol) : view := fun a => Is (bool_decide (a ∈ chosen)).

(** Each way of giving presences to the symbols that are [relevant], and to those of their kinds, and so on. *)
Fixpoint views (Ks : list kind) (relevant : list symbol) : list view :=
  match Ks with
  | [] =>
      named ← [] :: ((fun a => [a]) <$> remove_dups (filter (fun a => is_name a = true) relevant));
      unbound ← sublists (remove_dups (filter (fun a => is_name a = false) relevant));
      [view_in (named ++ unbound)]
  | K :: outer =>
      if decide (TVar 0 ∈ relevant) then
        let possible := presences (shape_of_kind K) in
        v ← views outer (outside relevant ++ mentioned (restrictions K));
        (fun d => under d v) <$> filter (fun d => respects_kind v K d = true) possible
      else under (nowhere (shape_of_kind K)) <$> views outer (outside relevant)
  end.

Definition atoms_apart (Ks : list kind) (a b : ty) : bool :=
  forallb (fun v => negb (is_present v a && is_present v b)) (views Ks (mentioned a ++ mentioned b)).

Definition are_apart (Ks : list kind) (τ ρ : ty) : bool :=
  forallb (fun b => forallb (fun a => atoms_apart Ks a b) (atoms (normal τ))) (atoms (normal ρ)).

(** * Subkinding *)

Definition check_subset (ρ1 ρ2 : ty) : bool :=
  let more := atoms (normal ρ2) in
  existsb is_everyone more || forallb (fun a => bool_decide (a ∈ more)) (atoms (normal ρ1)).

(** [K <: K'] if the flag is set, and otherwise [K' <: K]. *)
Fixpoint check_subkind (is_forward : bool) (K K' : kind) : bool :=
  match K, K' with
  | Base s _, Base s' _ => bool_decide (s = s')
  | Arrow K1 K2 _, Arrow K1' K2' _ => check_subkind (negb is_forward) K1 K1' && check_subkind is_forward K2 K2'
  | _, _ => false
  end && if is_forward then check_subset (without K') (without K) else check_subset (without K) (without K').

(** * Declared kinds *)

Definition set_from_outside (is_positive : bool) (ρ : ty) : ty :=
  let all := atoms (normal ρ) in
  if is_positive || bool_decide (Forall (fun a => TVar 0 ∉ free a) all)
  then foldr Both Nobody (rename unshift <$> filter (fun a => TVar 0 ∉ free a) all)
  else Everyone.

(** A kind, seen from outside the innermost variable (T10). *)
Fixpoint kind_from_outside (is_positive : bool) (K : kind) : kind :=
  match K with
  | Base s ρ => Base s (set_from_outside is_positive ρ)
  | Arrow K1 K2 ρ =>
      Arrow (kind_from_outside (negb is_positive) K1) (kind_from_outside is_positive K2) (set_from_outside is_positive ρ)
  end.

Fixpoint declared (Δ : context) (τ : ty) : kind :=
  match τ with
  | TSym a => default star (Δ a)
  | TFun K τ => Arrow K (kind_from_outside true (declared (extend K Δ) τ)) Nobody
  | TCall τ1 _ => match declared Δ τ1 with Arrow _ K2 _ => K2 | _ => star end
  | _ => star
  end.

(** * Kinding *)

Section Processes.
  Context (Θ : list name).

  (** A member of a set is checked at the weakest kind that it could have. *)
  Fixpoint check (Ks : list kind) (τ : ty) (c : class) : bool :=
    let Δ := context_of Θ Ks in
    let has τ K := check Ks τ (OfKind K) in
    let is_formed K := join_kind andb (map_kind (fun ρ => check Ks ρ ASet) K) in
    let K := match c with OfKind K => K | ASet => extreme true (declared Δ τ) end in
    let is_star := match K with Base Star _ => true | _ => false end in
    let is_member := match c with ASet => true | _ => false end in
    match τ with
    | TSym a => match Δ a with Some K0 => check_subkind true K0 (restrict K Nobody) | None => false end   (* Kvar, Krole, Ksub *)
    | TUnit ν | TInt ν => is_star && has ν proc                                                          (* Kunit, Kint *)
    | TArrow τ1 ρ τ2 => is_star && has τ1 star && check Ks ρ ASet && has τ2 star                         (* Kfun *)
    | TSum τ1 τ2 | TProd τ1 τ2 => is_star && has τ1 star && has τ2 star                                  (* Ksum, Kprod *)
    | TAll K0 τ => is_star && is_formed K0 && check (K0 :: Ks) τ (OfKind star)                           (* Kall *)
    | TFun K0 τ =>                                                                                       (* Kabs, Ksub *)
        match K with
        | Arrow K1 K2 _ => is_formed K0 && check (K0 :: Ks) τ (OfKind (shift_kind K2)) && check_subkind true K1 K0
        | _ => false
        end
    | TCall τ1 τ2 =>                                                                                     (* Kapp *)
        match declared Δ τ1 with
        | Arrow K1 _ _ => has τ1 (Arrow K1 (restrict K Nobody) Nobody) && has τ2 K1
        | _ => false
        end
    | Nobody | Everyone => is_member                                                                     (* Kset *)
    | Both ρ1 ρ2 => is_member && check Ks ρ1 ASet && check Ks ρ2 ASet
    end && are_apart Ks τ (without K).                                                                   (* Kwithout *)
End Processes.

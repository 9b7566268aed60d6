(** The programs of single processes. *)

From PolyChor Require Export LocalTypes.

Inductive ltm :=
| LVar (x : nat)
| LDef (f : nat)
| LUnit
| LInt (n : Z)
| LBot
| LAbs (t : lty) (B : ltm)
| LApp (B1 B2 : ltm)
| LTAbs (B : ltm)
| LTApp (B : ltm) (t : lty)
| LInl (other : lty) (B : ltm)
| LInr (other : lty) (B : ltm)
| LCase (B B1 B2 : ltm)
| LPair (B1 B2 : ltm)
| LFst (B : ltm)
| LSnd (B : ltm)
| LSend (to : lty)
| LRecv (from : lty)
| LSub (from to : lty)
| LChoose (to : lty) (ℓ : label) (B : ltm)
| LOffer (from : lty) (branches : list (label * ltm))
| LAmI (test : lty) (B1 B2 : ltm).

Definition is_bot (B : ltm) : bool := match B with LBot => true | _ => false end.

Fixpoint is_local_value (B : ltm) : bool :=
  match B with
  | LVar _ | LUnit | LInt _ | LBot | LAbs _ _ | LTAbs _ | LSend _ | LRecv _ | LSub _ _ => true
  | LInl _ L | LInr _ L => is_local_value L
  | LPair L1 L2 => is_local_value L1 && is_local_value L2 && negb (is_bot L1 && is_bot L2)
  | _ => false
  end.

Fixpoint branch (ℓ : label) (branches : list (label * ltm)) : option ltm :=
  match branches with
  | [] => None
  | (ℓ', B) :: rest => if decide (ℓ = ℓ') then Some B else branch ℓ rest
  end.

Notation map_branches f := (map (fun each : label * ltm => (fst each, f (snd each)))).

(** * Substitution *)

Fixpoint lsubst_types (θ : symbol -> lty) (B : ltm) : ltm :=
  let go := lsubst_types θ in
  match B with
  | LVar _ | LDef _ | LUnit | LInt _ | LBot => B
  | LAbs t B => LAbs (lsubst θ t) (go B)
  | LApp B1 B2 => LApp (go B1) (go B2)
  | LTAbs B => LTAbs (lsubst_types (lup θ) B)
  | LTApp B t => LTApp (go B) (lsubst θ t)
  | LInl t B => LInl (lsubst θ t) (go B)
  | LInr t B => LInr (lsubst θ t) (go B)
  | LCase B B1 B2 => LCase (go B) (go B1) (go B2)
  | LPair B1 B2 => LPair (go B1) (go B2)
  | LFst B => LFst (go B)
  | LSnd B => LSnd (go B)
  | LSend t => LSend (lsubst θ t)
  | LRecv t => LRecv (lsubst θ t)
  | LSub t1 t2 => LSub (lsubst θ t1) (lsubst θ t2)
  | LChoose t ℓ B => LChoose (lsubst θ t) ℓ (go B)
  | LOffer t branches => LOffer (lsubst θ t) (map_branches go branches)
  | LAmI t B1 B2 => LAmI (lsubst θ t) (go B1) (go B2)
  end.

(** Makes room for a new variable at index [k]. *)
Fixpoint lift (k : nat) (B : ltm) : ltm :=
  match B with
  | LVar x => LVar (if decide (x < k) then x else S x)
  | LDef _ | LUnit | LInt _ | LBot | LSend _ | LRecv _ | LSub _ _ => B
  | LAbs t B => LAbs t (lift (S k) B)
  | LApp B1 B2 => LApp (lift k B1) (lift k B2)
  | LTAbs B => LTAbs (lift k B)
  | LTApp B t => LTApp (lift k B) t
  | LInl t B => LInl t (lift k B)
  | LInr t B => LInr t (lift k B)
  | LCase B B1 B2 => LCase (lift k B) (lift (S k) B1) (lift (S k) B2)
  | LPair B1 B2 => LPair (lift k B1) (lift k B2)
  | LFst B => LFst (lift k B)
  | LSnd B => LSnd (lift k B)
  | LChoose t ℓ B => LChoose t ℓ (lift k B)
  | LOffer t branches => LOffer t (map_branches (lift k) branches)
  | LAmI t B1 B2 => LAmI t (lift k B1) (lift k B2)
  end.

(** [B[k ↦ L]], after which the variable [k] is gone. *)
Fixpoint lsubst_term (k : nat) (L B : ltm) : ltm :=
  let go := lsubst_term k L in
  match B with
  | LVar x => if decide (x = k) then L else LVar (if decide (x < k) then x else pred x)
  | LDef _ | LUnit | LInt _ | LBot | LSend _ | LRecv _ | LSub _ _ => B
  | LAbs t B => LAbs t (lsubst_term (S k) (lift 0 L) B)
  | LApp B1 B2 => LApp (go B1) (go B2)
  | LTAbs B => LTAbs (lsubst_term k (lsubst_types lshifted L) B)
  | LTApp B t => LTApp (go B) t
  | LInl t B => LInl t (go B)
  | LInr t B => LInr t (go B)
  | LCase B B1 B2 => LCase (go B) (lsubst_term (S k) (lift 0 L) B1) (lsubst_term (S k) (lift 0 L) B2)
  | LPair B1 B2 => LPair (go B1) (go B2)
  | LFst B => LFst (go B)
  | LSnd B => LSnd (go B)
  | LChoose t ℓ B => LChoose t ℓ (go B)
  | LOffer t branches => LOffer t (map_branches go branches)
  | LAmI t B1 B2 => LAmI t (go B1) (go B2)
  end.

Fixpoint uses (k : nat) (B : ltm) : bool :=
  match B with
  | LVar x => bool_decide (x = k)
  | LDef _ | LUnit | LInt _ | LBot | LSend _ | LRecv _ | LSub _ _ => false
  | LAbs _ B => uses (S k) B
  | LApp B1 B2 | LPair B1 B2 | LAmI _ B1 B2 => uses k B1 || uses k B2
  | LTAbs B | LTApp B _ | LInl _ B | LInr _ B | LFst B | LSnd B | LChoose _ _ B => uses k B
  | LCase B B1 B2 => uses k B || uses (S k) B1 || uses (S k) B2
  | LOffer _ branches => existsb (fun each => uses k (snd each)) branches
  end.

Definition lswap (P Q : name) : ltm -> ltm := lsubst_types (lswapped P Q).

(** Projection to the process [P]. *)

From PolyChor Require Export Typing TypeProjection Merging Networks.

(** The kind and the presence of each type variable in scope, innermost first. A [Fun] binds each. *)
Notation presences_kept := (list (kind * presence)).

Section At.
  Context (fuel : nat) (P : name) (Σ : list ty).

  Definition kept_for (kept : presences_kept) (a : symbol) : kind * presence :=
    match a with Name _ => (proc, view_of P a) | TVar i => default (star, Is false) (kept !! i) end.

  Definition seen (kept : presences_kept) : view := fun a => snd (kept_for kept a).

  Definition decided (kept : presences_kept) (a : symbol) : option (sort * bool) :=
    match kept_for kept a with (Base s _, d) => Some (s, present d) | _ => None end.

  Definition local_type (kept : presences_kept) (τ : ty) : lty :=
    project_type P (fun a => shape_of_kind (fst (kept_for kept a))) (decided kept) (normal τ).

  (** A merge supposes what is known of each decided variable. *)
  Fixpoint known_answers (kept : presences_kept) : suppositions :=
    match kept with
    | [] => []
    | (Base _ _, d) :: outer => (LSym (TVar 0), present d) :: shift_suppositions (known_answers outer)
    | _ :: outer => shift_suppositions (known_answers outer)
    end.

  Fixpoint project (kept : presences_kept) (Γ : list ty) (M : tm) : option ltm :=
    let go := project kept Γ in
    let has τ := is_present (seen kept) τ in
    let has_part M := has (typeof Σ Γ M) in
    let local := local_type kept in
    match M with
    | Var x => Some (if has_part M then LVar x else LBot)                          (* PVar, PVarBot *)
    | Def f => Some (LDef f)                                                       (* PName *)
    | Unit ν => Some (if has ν then LUnit else LBot)                               (* PUnit, PUnitBot *)
    | Int n ν => Some (if has ν then LInt n else LBot)                             (* PInt, PIntBot *)
    | Abs τ _ body =>
        if has_part M then LAbs (local τ) <$> project kept (normal τ :: Γ) body    (* PAbs *)
        else Some LBot                                                             (* PAbsBot *)
    | App M N =>
        B1 ← go M; B2 ← go N;
        Some (if is_bot B1 && is_bot B2 then LBot                                  (* PAppBot *)
              else if negb (is_bot B1 || is_bot B2) || has_part M then LApp B1 B2  (* PApp *)
              else if is_bot B2 then B1                                            (* PAppFunction *)
              else B2)                                                             (* PAppArgument *)
    | TAbs K body =>
        let leaf d :=
          if present d && has (without K) then Some LBot                           (* PExcluded *)
          else project ((K, d) :: kept) (map (rename shift) Γ) body in
        let ask test yes no := B1 ← yes; LAmI test B1 <$> no in
        LTAbs <$> find_presence P (shape_of_kind K) ask leaf                       (* PTAbsProc, PTAbsAsk *)
    | TApp M τ => B ← go M; Some (LTApp B (local τ))                               (* PTApp *)
    | Inl τ N => B ← go N; Some (if has_part M then LInl (local τ) B else B)       (* PInl, PInlBody, PInlBot *)
    | Inr τ N => B ← go N; Some (if has_part M then LInr (local τ) B else B)       (* PInr, PInrBody, PInrBot *)
    | Case M N1 N2 =>
        '(τ1, τ2) ← match typeof Σ Γ M with TSum τ1 τ2 => Some (τ1, τ2) | _ => None end;
        B ← go M; B1 ← project kept (τ1 :: Γ) N1; B2 ← project kept (τ2 :: Γ) N2;
        if has (TSum τ1 τ2) then Some (LCase B B1 B2)                              (* PCase *)
        else if is_bot B1 && is_bot B2 then Some B                                 (* PCaseScrutinee, PCaseBot *)
        else
          both ← lmerge fuel P (known_answers kept) B1 B2;
          provided (negb (uses 0 both))
            (Some (if is_bot B then lsubst_term 0 LBot both                        (* PCaseMerge *)
                   else LApp (LAbs LTBot both) B))                                 (* PCaseSequence *)
    | Pair M N =>
        B1 ← go M; B2 ← go N; Some (if is_bot B1 && is_bot B2 then LBot else LPair B1 B2) (* PPairBot, PPair *)
    | Fst M => B ← go M; Some (if negb (is_bot B) && has_part M then LFst B else B) (* PFst, PFstBody, PFstBot *)
    | Snd M => B ← go M; Some (if negb (is_bot B) && has_part M then LSnd B else B) (* PSnd, PSndBody, PSndBot *)
    | Com τ ν1 ν2 =>
        let sent := TCall τ ν1 in
        Some match has ν1, has ν2 with
             | true, true => LAbs (local sent) (LVar 0)                            (* PComSelf *)
             | true, false => LSend (local ν2)                                     (* PComSend *)
             | false, true => LRecv (local ν1)                                     (* PComRecv *)
             | false, false => if has sent then LSub (local ν1) (local ν2) else LBot (* PComSub, PComBot *)
             end
    | Select ν1 ν2 ℓ M =>
        B ← go M;
        Some match has ν1, has ν2 with
             | true, false => LChoose (local ν2) ℓ B                               (* PSelChoose *)
             | false, true => LOffer (local ν1) [(ℓ, B)]                           (* PSelOffer *)
             | _, _ => B                                                           (* PSelOther *)
             end
    end.
End At.

(** PDefs and PNetwork: each process gets its own definitions and its program. *)
Definition project_process (fuel : nat) (p : program) (P : name) : option (list ltm * ltm) :=
  let go := project fuel P (signature (definitions p)) [] [] in
  D ← mapM (fun definition => go (snd definition)) (definitions p); B ← go (main p); Some (D, B).

(** [fuel] bounds the normalisation of the local types that a merge compares. *)
Definition project_program (fuel : nat) (p : program) : option ((name -> local_definitions) * network) :=
  each ← mapM (fun P => pair P <$> project_process fuel p P) (processes p);
  let projected : gmap name (list ltm * ltm) := list_to_map each in
  Some (fun P f => '(D, _) ← projected !! P; D !! f, snd <$> projected).

(** Projection to the process [P]. *)

From PolyChor Require Export Typing Merging Networks.

(** For each type variable in scope: its sort and presence if a [Fun] binds it, and [None] if a [forall] does. *)
Notation presences := (list (option (sort * bool))).

Section At.
  Context (P : name).

  Definition seen (kept : presences) : view :=
    fun a => match a with
             | Name Q => bool_decide (Q = P)
             | TVar i => match kept !! i with Some (Some (_, b)) => b | _ => false end
             end.

  Definition is_undecided (kept : presences) (a : atom) : bool :=
    match a with TVar i => match kept !! i with Some None => true | _ => false end | Name _ => false end.

  Fixpoint project_type (kept : presences) (τ : ty) : lty :=
    let go := project_type kept in
    (* PTyAbsent, PTyAsk *)
    let own form :=
      if present (seen kept) τ then form
      else match List.filter (is_undecided kept) (listed (atoms τ)) with
           | [] => LTBot
           | a :: others => LTAmI (foldr LTSum (LAtom a) (map LAtom others)) form LTBot
           end in
    match τ with
    | TAtom (TVar i as a) =>
        match kept !! i with
        | Some (Some (Proc, true)) => lprocess P      (* PTyProcess *)
        | Some (Some (Star, false)) => LTBot          (* PTyVarBot *)
        | _ => LAtom a                                (* PTyVar *)
        end
    | TAtom a => LAtom a                              (* PTyProcess *)
    | TUnit _ => own LTUnit                           (* PTyUnit *)
    | TInt _ => own LTInt                             (* PTyInt *)
    | TArrow τ1 _ τ2 => own (LTArrow (go τ1) (go τ2)) (* PTyArrow *)
    | TSum τ1 τ2 => own (LTSum (go τ1) (go τ2))       (* PTySum *)
    | TProd τ1 τ2 => own (LTProd (go τ1) (go τ2))     (* PTyProd *)
    | TAll _ τ => LTAll (project_type (None :: kept) τ) (* PTyAll *)
    end.

  Context (Σ : list ty).

  Fixpoint project (kept : presences) (Γ : list ty) (M : tm) : option ltm :=
    let go := project kept Γ in
    let has := present (seen kept) in
    let has_part M := has (typeof Σ Γ M) in
    let local := project_type kept in
    match M with
    | Var x => Some (if has_part M then LVar x else LBot)                          (* PVar, PVarBot *)
    | Def f => Some (LDef f)                                                       (* PName *)
    | Unit ν => Some (if has ν then LUnit else LBot)                               (* PUnit, PUnitBot *)
    | Int n ν => Some (if has ν then LInt n else LBot)                             (* PInt, PIntBot *)
    | Abs τ _ body =>
        if has_part M then LAbs (local τ) <$> project kept (τ :: Γ) body           (* PAbs *)
        else Some LBot                                                             (* PAbsBot *)
    | App M N =>
        B1 ← go M; B2 ← go N;
        Some (if is_bot B1 && is_bot B2 then LBot                                  (* PAppBot *)
              else if negb (is_bot B1 || is_bot B2) || has_part M then LApp B1 B2  (* PApp *)
              else if is_bot B2 then B1                                            (* PAppFunction *)
              else B2)                                                             (* PAppArgument *)
    | TAbs s ρ body =>
        let leaf b := project (Some (s, b) :: kept) (map (subst shifted) Γ) body in
        B1 ← (if meets (seen kept) (set_atoms ρ) then Some LBot else leaf true);   (* PExcluded *)
        B2 ← leaf false;
        Some (LTAbs (LAmI (LAtom (TVar 0)) B1 B2))                                 (* PTAbsProc, PTAbsAsk *)
    | TApp M τ => B ← go M; Some (LTApp B (local τ))                               (* PTApp *)
    | Inl τ N => B ← go N; Some (if has_part M then LInl (local τ) B else B)       (* PInl, PInlBody, PInlBot *)
    | Inr τ N => B ← go N; Some (if has_part M then LInr (local τ) B else B)       (* PInr, PInrBody, PInrBot *)
    | Case M N1 N2 =>
        '(τ1, τ2) ← match typeof Σ Γ M with TSum τ1 τ2 => Some (τ1, τ2) | _ => None end;
        B ← go M; B1 ← project kept (τ1 :: Γ) N1; B2 ← project kept (τ2 :: Γ) N2;
        if has (TSum τ1 τ2) then Some (LCase B B1 B2)                              (* PCase *)
        else if is_bot B1 && is_bot B2 then Some B                                 (* PCaseScrutinee, PCaseBot *)
        else
          both ← lmerge P (replicate (length kept) None) B1 B2;
          provided (negb (uses 0 both))
            (Some (if is_bot B then lsubst_term 0 LBot both                        (* PCaseMerge *)
                   else LApp (LAbs LTBot both) B))                                 (* PCaseSequence *)
    | Pair M N =>
        B1 ← go M; B2 ← go N; Some (if is_bot B1 && is_bot B2 then LBot else LPair B1 B2) (* PPairBot, PPair *)
    | Fst M => B ← go M; Some (if negb (is_bot B) && has_part M then LFst B else B) (* PFst, PFstBody, PFstBot *)
    | Snd M => B ← go M; Some (if negb (is_bot B) && has_part M then LSnd B else B) (* PSnd, PSndBody, PSndBot *)
    | Com τ ν1 ν2 =>
        let sent := subst (instance ν1) τ in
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
Definition project_process (p : program ty) (P : name) : option (list ltm * ltm) :=
  let go := project P (map fst (definitions p)) [] [] in
  D ← mapM (fun definition => go (snd definition)) (definitions p); B ← go (main p); Some (D, B).

Definition project_program (p : program ty) : option ((name -> local_definitions) * network) :=
  each ← mapM (fun P => pair P <$> project_process p P) (processes p);
  let projected : gmap name (list ltm * ltm) := list_to_map each in
  Some (fun P f => '(D, _) ← projected !! P; D !! f, snd <$> projected).

(** The transitions of the process [P], which has the definitions [D]. *)

From PolyChor Require Export LocalTerms.

Notation local_definitions := (nat -> option ltm).

(** [Here] is the label P. A send or a receive has the value that is given up, and the one that takes its place. *)
Inductive action :=
| Tau
| Here
| Send (to : name) (given got : ltm)
| Recv (from : name) (got given : ltm)
| Choose (to : name) (ℓ : label)
| Offer (from : name) (ℓ : label).

Inductive transition (P : name) (D : local_definitions) : ltm -> action -> ltm -> Prop :=
| NDef f B : D f = Some B -> transition P D (LDef f) Tau B
| NAbsApp t B L : is_local_value L = true -> transition P D (LApp (LAbs t B) L) Tau (lsubst_term 0 L B)
| NBAbs B t v : normal_form P t v -> transition P D (LTApp (LTAbs B) t) Here (lsubst_types (linstance v) B)
| NBot : transition P D (LApp LBot LBot) Tau LBot
| NBotApp B : is_bot B = false -> transition P D (LApp LBot B) Tau B
| NBott : transition P D (LTApp LBot LTBot) Tau LBot
| NBotPair : transition P D (LPair LBot LBot) Tau LBot
| NSub Q R L : is_local_value L = true -> transition P D (LApp (LSub (lprocess Q) (lprocess R)) L) Tau (lswap Q R L)
(** With NAmIR and NAmIL, where the test is a process name. *)
| NAmIIn t v B1 B2 : normal_form P t v -> is_in P v = Some true -> transition P D (LAmI t B1 B2) Here B1
| NAmINotIn t v B1 B2 : normal_form P t v -> is_in P v = Some false -> transition P D (LAmI t B1 B2) Here B2
| NCho Q ℓ B : transition P D (LChoose (lprocess Q) ℓ B) (Choose Q ℓ) B
| Noff Q branches ℓ B : branch ℓ branches = Some B -> transition P D (LOffer (lprocess Q) branches) (Offer Q ℓ) B
| NSend Q L1 L2 : is_local_value L1 = true -> transition P D (LApp (LSend (lprocess Q)) L1) (Send Q L1 L2) L2
| NRecv Q L1 L2 : is_local_value L1 = true -> transition P D (LApp (LRecv (lprocess Q)) L1) (Recv Q L2 L1) L2
| NCaseL t L B1 B2 : is_local_value L = true -> transition P D (LCase (LInl t L) B1 B2) Tau (lsubst_term 0 L B1)
| NCaseR t L B1 B2 : is_local_value L = true -> transition P D (LCase (LInr t L) B1 B2) Tau (lsubst_term 0 L B2)
| NProj1 L1 L2 : is_local_value (LPair L1 L2) = true -> transition P D (LFst (LPair L1 L2)) Tau L1
| NProj2 L1 L2 : is_local_value (LPair L1 L2) = true -> transition P D (LSnd (LPair L1 L2)) Tau L2
| NApp1 B1 μ B2 B : transition P D B1 μ B2 -> transition P D (LApp B1 B) μ (LApp B2 B)
| NApp2 L B μ B' :
    is_local_value L = true -> is_bot L = false -> transition P D B μ B' -> transition P D (LApp L B) μ (LApp L B')
| NTApp1 B μ B' t : transition P D B μ B' -> transition P D (LTApp B t) μ (LTApp B' t)
| NInl t B μ B' : transition P D B μ B' -> transition P D (LInl t B) μ (LInl t B')
| NInr t B μ B' : transition P D B μ B' -> transition P D (LInr t B) μ (LInr t B')
| NCase B μ B' B1 B2 : transition P D B μ B' -> transition P D (LCase B B1 B2) μ (LCase B' B1 B2)
| NPair1 B1 μ B1' B2 : transition P D B1 μ B1' -> transition P D (LPair B1 B2) μ (LPair B1' B2)
| NPair2 L B μ B' : is_local_value L = true -> transition P D B μ B' -> transition P D (LPair L B) μ (LPair L B')
| NFst B μ B' : transition P D B μ B' -> transition P D (LFst B) μ (LFst B')
| NSnd B μ B' : transition P D B μ B' -> transition P D (LSnd B) μ (LSnd B').

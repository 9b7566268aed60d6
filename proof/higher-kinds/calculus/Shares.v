(** What it is for a process to hold its share of a value. *)

From PolyChor Require Export Typing Networks.

(** [P] has ⊥ if it is absent from the type, and otherwise the same numbers and units under the same pairs and
    injections. For data that is [⟦V⟧], annotations aside. Of a function, this says only that the share is one too. *)
Fixpoint is_share (P : name) (V : tm) (τ : ty) (L : ltm) : Prop :=
  if is_present (view_of P) τ then
    match V, τ, L with
    | Unit _, _, LUnit => True
    | Int n _, _, LInt m => n = m
    | Inl _ V, TSum τ _, LInl _ L | Inr _ V, TSum _ τ, LInr _ L => is_share P V τ L
    | Pair V1 V2, TProd τ1 τ2, LPair L1 L2 => is_share P V1 τ1 L1 /\ is_share P V2 τ2 L2
    | Abs _ _ _, _, LAbs _ _ | TAbs _ _, _, LTAbs _ | Com _ _ _, _, (LAbs _ _ | LSend _ | LRecv _ | LSub _ _) => True
    | _, _, _ => False
    end
  else L = LBot.

(** A message of the network is one of the choreography, and each end gives up its share of the value. *)
Definition carries (Σ : list ty) (m : message tm) (m' : message exchanged) : Prop :=
  sender m' = sender m /\ receiver m' = receiver m /\
  match carried m, carried m' with
  | Label ℓ, Label ℓ' => ℓ' = ℓ
  | Data V, Data (L, L') => is_share (sender m) V (typeof Σ [] V) L /\ is_share (receiver m) V (typeof Σ [] V) L'
  | _, _ => False
  end.

(** Transitions and network steps, as functions. [fuel] bounds the normalisation of each local type. *)

From PolyChor Require Export Networks.

(** What a process does next, at the place where it does it. *)
Inductive move :=
| DoTau (B : ltm)
| DoHere (B : ltm)
| DoSend (to : name) (L : ltm)
| DoRecv (from : name) (L : ltm)
| DoChoose (to : name) (ℓ : label) (B : ltm)
| DoOffer (from : name) (branches : list (label * ltm)).

Definition at_top (h : move) : option (move * (ltm -> ltm)) := Some (h, fun B => B).

Definition within (frame : ltm -> ltm) (found : option (move * (ltm -> ltm))) : option (move * (ltm -> ltm)) :=
  match found with Some (h, around) => Some (h, fun B => frame (around B)) | None => None end.

Definition apply_to_value (function L : ltm) : option (move * (ltm -> ltm)) :=
  match function with
  | LAbs _ B => at_top (DoTau (lsubst_term 0 L B))
  | LSub (lprocess Q) (lprocess R) => at_top (DoTau (lswap Q R L))
  | LSend (lprocess Q) => at_top (DoSend Q L)
  | LRecv (lprocess Q) => at_top (DoRecv Q L)
  | _ => None
  end.

Definition apply_to_type (fuel : nat) (P : name) (function : ltm) (t : lty) : option (move * (ltm -> ltm)) :=
  match function, t with
  | LTAbs B, _ => v ← normalise fuel P t []; at_top (DoHere (lsubst_types (linstance v) B))
  | LBot, LTBot => at_top (DoTau LBot)
  | _, _ => None
  end.

Fixpoint next (fuel : nat) (P : name) (D : local_definitions) (B : ltm) : option (move * (ltm -> ltm)) :=
  let go := next fuel P D in
  match B with
  | LDef f => B ← D f; at_top (DoTau B)
  | LApp B1 B2 =>
      if is_bot B1 then at_top (DoTau B2)
      else if is_local_value B1 then (if is_local_value B2 then apply_to_value B1 B2 else within (LApp B1) (go B2))
      else within (fun B => LApp B B2) (go B1)
  | LTApp B t => if is_local_value B then apply_to_type fuel P B t else within (fun B => LTApp B t) (go B)
  | LInl t B => within (LInl t) (go B)
  | LInr t B => within (LInr t) (go B)
  | LCase B B1 B2 =>
      if is_local_value B then
        match B with
        | LInl _ L => at_top (DoTau (lsubst_term 0 L B1))
        | LInr _ L => at_top (DoTau (lsubst_term 0 L B2))
        | _ => None
        end
      else within (fun B => LCase B B1 B2) (go B)
  | LPair B1 B2 =>
      if is_bot B1 && is_bot B2 then at_top (DoTau LBot)
      else if is_local_value B1 then within (LPair B1) (go B2)
      else within (fun B => LPair B B2) (go B1)
  | LFst B =>
      if is_local_value B then match B with LPair L _ => at_top (DoTau L) | _ => None end else within LFst (go B)
  | LSnd B =>
      if is_local_value B then match B with LPair _ L => at_top (DoTau L) | _ => None end else within LSnd (go B)
  | LChoose (lprocess Q) ℓ B => at_top (DoChoose Q ℓ B)
  | LOffer (lprocess Q) branches => at_top (DoOffer Q branches)
  | LAmI t B1 B2 => v ← normalise fuel P t []; b ← is_in P v; at_top (DoHere (if b : bool then B1 else B2))
  | _ => None
  end.

Definition next_in (fuel : nat) (𝔻 : name -> local_definitions) (𝒩 : network) (P : name) := 𝒩 !! P ≫= next fuel P (𝔻 P).

(** The step that [P] takes alone, or as a sender. *)
Definition step_of (fuel : nat) (𝔻 : name -> local_definitions) (𝒩 : network) (P : name) : option (option (message exchanged) * network) :=
  '(h, around) ← next_in fuel 𝔻 𝒩 P;
  match h with
  | DoTau B | DoHere B => Some (None, <[P := around B]> 𝒩)
  | DoSend Q L =>
      match next_in fuel 𝔻 𝒩 Q with
      | Some (DoRecv P' L', around') =>
          if decide (P' = P /\ P <> Q)
          then Some (Some (Message P Q (Data (L, L'))), <[P := around (lswap P Q L')]> (<[Q := around' (lswap P Q L)]> 𝒩))
          else None
      | _ => None
      end
  | DoChoose Q ℓ B =>
      match next_in fuel 𝔻 𝒩 Q with
      | Some (DoOffer P' branches, around') =>
          if decide (P' = P /\ P <> Q)
          then B' ← branch ℓ branches; Some (Some (Message P Q (Label ℓ)), <[P := around B]> (<[Q := around' B']> 𝒩))
          else None
      | _ => None
      end
  | _ => None
  end.

Definition network_steps (fuel : nat) (𝔻 : name -> local_definitions) (𝒩 : network) : list (option (message exchanged) * network) :=
  omap (step_of fuel 𝔻 𝒩) (map fst (map_to_list 𝒩)).

(** The executable parts as OCaml. Only Booleans, options, pairs and lists become OCaml's own; numbers stay as Coq has them. *)

From Coq Require Import Extraction ExtrOcamlBasic.
From PolyChor Require Import Checker Evaluator Projection.

Definition network_of_list (each : list (name * ltm)) : network := list_to_map each.
Definition network_to_list (𝒩 : network) : list (name * ltm) := map_to_list 𝒩.
Definition same_normal_form (τ1 τ2 : ty) : bool := bool_decide (normal τ1 = normal τ2).

(** A merge is its left side, up to ≡P, if it offers no more labels. *)
Fixpoint labels_offered (B : ltm) : nat :=
  match B with
  | LAbs _ B | LTAbs B | LTApp B _ | LInl _ B | LInr _ B | LFst B | LSnd B | LChoose _ _ B => labels_offered B
  | LApp B1 B2 | LPair B1 B2 | LAmI _ B1 B2 => labels_offered B1 + labels_offered B2
  | LCase B B1 B2 => labels_offered B + labels_offered B1 + labels_offered B2
  | LOffer _ branches => sum_list (map (fun each => S (labels_offered (snd each))) branches)
  | _ => 0
  end.

Set Warnings "-extraction-opaque-accessed".
Extraction "model.ml"
  check_program check check_subkind restrictions restrict without same_normal_form
  reduce message_of evaluate is_value project_program local_type lmerge common_form labels_offered
  next network_steps simulate is_local_value network_of_list network_to_list.

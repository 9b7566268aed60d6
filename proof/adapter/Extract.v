(** The model as OCaml. Only Booleans, options, pairs and lists become OCaml's own; numbers stay as Coq has them. *)

From Coq Require Import Extraction ExtrOcamlBasic.
From PolyChor Require Import Checker Evaluator Projection.

Definition network_of_list (each : list (name * ltm)) : network := list_to_map each.
Definition network_to_list (𝒩 : network) : list (name * ltm) := map_to_list 𝒩.
Definition same_normal_form (τ1 τ2 : wty) : bool := bool_decide (normal_type τ1 = normal_type τ2).

Set Warnings "-extraction-opaque-accessed".
Extraction "model.ml"
  check_program normal_program check_kind check_members normal_kind is_subkind same_normal_form
  reduce message_of evaluate is_value project_program project_type lmerge equivalent
  next network_steps simulate is_local_value network_of_list network_to_list.

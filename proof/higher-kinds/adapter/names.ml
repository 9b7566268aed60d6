(* The model has numbers where the protocol has names. *)

let rec nat (n : int) : Model.nat = if n = 0 then O else S (nat (n - 1))
let rec int : Model.nat -> int = function O -> 0 | S n -> 1 + int n

let rec position (name : string) : string list -> int option = function
  | [] -> None
  | first :: rest -> if first = name then Some 0 else Option.map succ (position name rest)

(* The names of one sort, in the order in which a request first has them. *)
type table = string list ref

let number (table : table) (name : string) : int =
  match position name !table with
  | Some n -> n
  | None ->
    table := !table @ [ name ];
    List.length !table - 1

let intern (table : table) (name : string) : Model.nat = nat (number table name)
let name (table : table) (n : Model.nat) : string = List.nth !table (int n)
let processes : table = ref []
let labels : table = ref []
let functions : table = ref []
let free_variables : table = ref []
let forget () : unit = List.iter (fun table -> table := []) [ processes; labels; functions; free_variables ]

(* A de Bruijn index. A free variable comes after the bound ones. *)
let index (bound : string list) (name : string) : Model.nat =
  nat (match position name bound with Some n -> n | None -> List.length bound + number free_variables name)

let rec binder ?(stem : string = "v") (depth : int) : string =
  let candidate = stem ^ string_of_int depth in
  if List.exists (fun table -> List.mem candidate !table) [ processes; functions; free_variables ] then
    binder ~stem:(stem ^ "v") depth
  else candidate

let variable (depth : int) (index : Model.nat) : string =
  if int index < depth then binder (depth - 1 - int index) else List.nth !free_variables (int index - depth)

(* The magnitude is read without a sign, so that the least integer fits. *)
let z (n : int64) : Model.z =
  let rec positive (n : int64) : Model.positive =
    let half = Int64.shift_right_logical n 1 in
    if n = 1L then XH else if Int64.logand n 1L = 1L then XI (positive half) else XO (positive half)
  in
  if n = 0L then Z0 else if n > 0L then Zpos (positive n) else Zneg (positive (Int64.neg n))

let int64 : Model.z -> int64 =
  let rec magnitude : Model.positive -> int64 = function
    | XH -> 1L
    | XO half -> Int64.shift_left (magnitude half) 1
    | XI half -> Int64.succ (Int64.shift_left (magnitude half) 1)
  in
  function Z0 -> 0L | Zpos n -> magnitude n | Zneg n -> Int64.neg (magnitude n)

(** The lines of a certificate, as data. Vertex i of the files is the positive number i + 1. *)
From Coq Require Import BinNums.

Definition edge : Set := positive * positive.
Definition triple : Set := positive * positive * positive.

Inductive outcome :=
  | Answer (yes : bool)
  | Kernel (vertices : N) (edges : list edge) (k : option Z) (packing : option (list triple))
      (origin : list positive).
Inductive claim := Claim (is_packing : bool) (k : option Z) (offset : N) (result : outcome).

Inductive deciding_rule := Rule1 | Rule5 | TheoremA | TheoremB | TheoremD.
Inductive swapping_rule := Rule6 | Rule7 | Rule8.
Inductive step :=
  | Decide (rule : deciding_rule) (yes : bool)
  | DeleteEdge (e : edge)
  | DeleteVertex (v : positive)
  | DeleteK4 (a b c d : positive)
  | Split (v : positive) (part : list positive) (new_vertex : positive)
  | Pack (removed added : list triple)
  | Swap (rule : swapping_rule) (removed added : list triple)
  | Crown (vertices : list positive) (head : list edge) (witness : list triple)
  | Cap (t : triple) (spanner : positive)
  | Irreducible (matching : list triple)
  | OddCrown (packing : list triple) (heads : list edge) (rims : list (list edge))
  | Bound (packing : list triple)
  | Glue (vertices : list positive).

(** Versions 1, 2 and 3 of the format. *)
Inductive method := ByPaper | ByCrowns | ByOddCrowns.

Inductive line :=
  | Header (m : method) (is_packing : bool) (k : option Z)
  | Step (s : step)
  | Last (c : claim).

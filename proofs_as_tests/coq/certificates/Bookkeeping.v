(** The packing S that the paper's method keeps. No proof depends on this bookkeeping:
    where a conclusion rests on S, its triangles are checked against the graph afresh. *)
From Coq Require Import BinPos BinNat.
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Certificate PositiveSets Adjacency.
Set Implicit Arguments.
Unset Strict Implicit.

(** For each packed edge, from both ends, the third corner of its triangle. *)
Definition packed := table (table positive).
Implicit Types (S : packed) (g : adjacency) (p q : positive) (t : triple).

Definition at_vertex S p := if look S p is Some m then m else blank.
Definition third S p q := look (at_vertex S p) q.
Definition is_free S p := is_blank (at_vertex S p).
Definition is_labeled g S (e : edge) :=
  isSome (third S e.1 e.2) && has (is_free S) (listed (spanners g e.1 e.2)).
Definition is_packed S t :=
  let: (a, b, c) := t in if third S a b is Some x then Pos.eqb x c else false.
Definition has_room S t := all (fun e => ~~ isSome (third S e.1 e.2)) (three_sides t).

Definition each_way (f : positive -> positive -> table positive -> table positive) S t :=
  let corner p q r S := store S p (f q r (f r q (at_vertex S p))) in
  let: (a, b, c) := t in corner a b c (corner b a c (corner c a b S)).
Definition pack := each_way (fun q r m => store m q r).
Definition unpack := each_way (fun q _ m => forget m q).

(** Drop the triangles that lie on these edges. *)
Definition release S (es : seq edge) :=
  foldl (fun S '(p, q) => if third S p q is Some r then unpack S (p, q, r) else S) S es.

(** The triangles at v that go to the new vertex in a split. *)
Definition follow S v (part : seq positive) v' :=
  foldl (fun S p => if third S v p is Some q then pack (unpack S (v, p, q)) (v', p, q) else S) S part.

Definition triangles S : seq triple :=
  let keep a b c ts := if Pos.ltb a b && Pos.ltb b c then (a, b, c) :: ts else ts in
  fold_table (fun a => fold_table (keep a)) S [::].

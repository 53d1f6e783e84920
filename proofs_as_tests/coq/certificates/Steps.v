(** Replaying a certificate: each step is checked first, and then taken. *)
From Coq Require Import BinPos BinNat BinInt String.
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Certificate PositiveSets Adjacency Bookkeeping Inspect.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope string_scope.

Inductive checked A := Ok (x : A) | Wrong (reason : string).
Arguments Wrong {A}.
Notation "'require' b 'else' reason ; rest" := (if b is true then rest else Wrong reason)
  (at level 200, b at level 100, reason at level 0, rest at level 200).
Notation "'let?' x := a 'in' rest" := (match a with Ok x => rest | Wrong why => Wrong why end)
  (at level 200, x name, a at level 100, rest at level 200).

Record question := Question { by_method : method; for_packing : bool; budget : option Z }.
Definition by_crown asked := if by_method asked is ByPaper then false else true.
(** For covering, the odd-crown method is the crown method. *)
Definition by_odd_crown asked := if by_method asked is ByOddCrowns then for_packing asked else false.
Inductive phase := Reducing | ShownIrreducible | Bounded (triangles : N) | Glued | Answered (yes : bool).
Record state := State {
  current : adjacency;
  triangles_packed : packed;
  offset : N;
  last_vertex : N;  (* the vertices that there have ever been are 1 to this *)
  origins : table positive;  (* of those made by a split *)
  stage : phase }.

Definition origin st v := odflt v (look (origins st) v).
Definition edited st g S gain :=
  Ok (State g S (N.add (offset st) gain) (last_vertex st) (origins st) Reducing).
Definition entering st g stage :=
  Ok (State g (triangles_packed st) (offset st) (last_vertex st) (origins st) stage).

Section Step.
Variables (asked : question) (st : state).
Local Notation g := (current st).
Local Notation S := (triangles_packed st).
Implicit Types (s : seq positive) (ts : seq triple).

Definition remaining := omap (fun k => Z.sub k (Z.of_N (offset st))) (budget asked).
Definition z_count A (s : seq A) := Z.of_N (count_of s).
Definition all_corners ts := foldl (fun s t => catrev (corners t) s) [::] ts.

(** Some true if the optimum is known to reach k (packing) or to pass it (covering),
    and Some false if it is known not to. *)
Definition is_large rule k : option bool :=
  let when (b : bool) := if b then Some true else None in
  let n := z_count (vertices g) in
  match rule with
  | Rule1 => if Z.ltb k Z0 || for_packing asked && Z.eqb k Z0 then Some true
             else if is_empty (present g) then Some false else None
  | Rule5 => let ts := triangles S in when (Z.ltb k (z_count ts) && isSome (peel g ts))
  | TheoremA => when (~~ for_packing asked && (2 * k <? n)%Z)
  | TheoremB => when (for_packing asked && (5 * (k - 1) <? 2 * (n - z_count (roots g)))%Z)
  | TheoremD => when (for_packing asked && if stage st is Bounded size then k <=? Z.of_N size else false)%Z
  end.

Definition decide rule yes :=
  if remaining is Some k then
    if is_large rule k is Some large then
      require Bool.eqb yes (Bool.eqb large (for_packing asked)) else "the rule gives the other answer";
      entering st g (Answered yes)
    else Wrong "the rule does not apply"
  else Wrong "there is no answer without k".

Definition delete_edge p q :=
  require joined g p q else "not an edge of the graph at this step";
  require unspanned g p q else "Rule 2: the edge lies in a triangle";
  edited st (cut g [:: (p, q)]) S N0.

Definition delete_vertex v :=
  require exists_in g v else "not a vertex of the graph at this step";
  require all (unspanned g v) (around g v) else "Rule 2: the vertex lies in a triangle";
  edited st (erase g [:: v]) S N0.

Definition delete_k4 a b c d :=
  let es := six_sides a b c d in
  require all (fun e => joined g e.1 e.2) es else "not a K4 of the graph at this step";
  require all (spanned_within g (collect [:: a; b; c; d])) es
    else "Rule 3: an edge of the K4 lies in another triangle";
  edited st (cut g es) (release S es) (if for_packing asked then 1 else 2)%num.

Definition split_vertex v part v' :=
  let A := collect part in
  require distinct part else "a vertex is listed twice";
  require [&& ~~ is_empty A, all (joined g v) part & has_more g v part]
    else "Rule 4: the part must be some neighbors, not all";
  require all (fun p => spanned_within g A (v, p)) part else "Rule 4: a triangle joins the two parts";
  require N.eqb (Npos v') (N.succ (last_vertex st)) && ~~ exists_in g v'
    else "Rule 4: the new vertex must take the next number";
  Ok (State (link (insert (cut g (star v part)) v') (star v' part)) (follow S v part v')
        (offset st) (Npos v') (store (origins st) v' (origin st v)) Reducing).

Fixpoint unpack_all S ts :=
  if ts is t :: ts then
    require is_packed S t else "a removed triangle is not packed"; unpack_all (unpack S t) ts
  else Ok S.

Fixpoint pack_all S ts :=
  if ts is t :: ts then
    require is_triangle g t else "not a triangle of the graph at this step";
    require has_room S t else "two packed triangles share an edge";
    pack_all (pack S t) ts
  else Ok S.

Definition repack removed added :=
  let? S1 := unpack_all S removed in let? S2 := pack_all S1 added in edited st g S2 N0.

Definition widens removed added :=
  let old := collect (all_corners removed) in let new := collect (all_corners added) in
  N.ltb (count_of (listed old)) (count_of (listed new))
  && all (fun v => member v old || is_free S v) (listed new).

Definition swap_triangles rule (removed added : seq triple) :=
  match rule, removed, added with
  | Rule6, [:: _], [:: _; _] | Rule7, [:: _; _], [:: _; _; _] => repack removed added
  | Rule8, [:: _; _], [:: _; _] =>
    require widens removed added else "Rule 8: the new triangles must gain vertices, all free";
    repack removed added
  | _, _, _ => Wrong "the rule trades other numbers of triangles"
  end.

Definition remove_crown s (head : seq edge) witness :=
  let C := collect s in let h := graph_of head in
  let at_crown f := all (fun v => all (f v) (around g v)) s in
  require all (exists_in g) s else "not a vertex of the graph at this step";
  require distinct s else "a vertex is listed twice";
  require all (fun e => joined g e.1 e.2) head else "not an edge of the graph at this step";
  require (if head is [::] then false else at_crown (fun _ p => ~~ member p C))
    else "Rule 9: the crown is empty or not independent";
  require at_crown (fun v p => all (joined h p) (listed (spanners g v p)))
    else "Rule 9: the crown spans an edge outside the head";
  require at_crown (fun _ p => ~~ is_empty (row h p))
    else "Rule 9: the crown has a neighbor outside the head";
  require [&& N.eqb (count_of witness) (count_of head), isSome (peel g witness)
            & all (fun t => has (member^~ C) (corners t)) witness]
    else "Rule 9: the witness does not pack a triangle on each head edge";
  require by_crown asked || all (is_labeled g S) head else "Rule 9: a head edge is not labeled";
  edited st (erase (cut g head) s) (release S head) (count_of head).

Definition remove_cap t x :=
  require for_packing asked else "a cap is removed for packing only";
  require is_triangle g t else "not a triangle of the graph at this step";
  require is_cap g t x else "cap: the vertex is not the only other spanner of each edge";
  edited st (cut g (three_sides t)) S 1%num.

Definition show_irreducible (matching : seq triple) :=
  let s := mapped (fun t => t.1.1) matching in let A := collect s in
  let owners := owners_of matching in let every := vertices g in
  require all (fun v => ~~ is_empty (row g v)) every && all_edges g (fun p q => ~~ unspanned g p q)
    else "not irreducible: a vertex or edge lies in no triangle";
  require all (cannot_split g) every else "not irreducible: a vertex can be split";
  require ~~ for_packing asked || no_cap g else "not irreducible: there is a cap";
  require distinct s && all (member^~ A) every else "the matching must list each vertex once";
  require all (is_triangle g) matching else "a vertex does not span the edge matched to it";
  require all (owns owners) matching else "an edge is matched twice";
  require in_no_crown g owners every nothing s else "the matching does not rule out a crown";
  entering st g ShownIrreducible.

Definition room (heads : seq edge) (rims : seq (seq edge)) :=
  foldl (fun sum rim => N.add sum (N.div2 (count_of rim))) (count_of heads) rims.

Definition remove_odd_crown ts heads rims :=
  let es := all_sides ts in
  require for_packing asked else "an odd crown is removed for packing only";
  require ~~ N.eqb (count_of ts) N0 && isSome (peel g ts)
    else "odd crown: expected one or more triangles of the graph that share no edge";
  require different_edges g heads && different_edges g (foldl (fun r rim => catrev rim r) [::] rims)
    else "odd crown: a head or rim lists an edge twice, or one that is not in the graph";
  require N.leb (room heads rims) (count_of ts)
    else "odd crown: the heads and rims have room for more triangles";
  require all (is_counted g (graph_of heads) (rim_table rims)) es
    else "odd crown: a triangle has no head, nor two edges in one rim";
  edited st (cut g es) S (count_of ts).

(** [apart] always holds here. To test it is shorter than to prove that the search misses nothing. *)
Definition show_bound ts :=
  let s := representatives g in
  require isSome (peel g ts) else "expected triangles of the graph that share no edge";
  require (z_count (vertices g) - z_count s <=? 2 * z_count ts)%Z && apart g s
    else "the bound |V| - c <= 2|S| fails";
  entering st g (Bounded (count_of ts)).

Definition glue_components s :=
  require for_packing asked && isSome (budget asked) else "only packing with k glues";
  require all (exists_in g) s else "not a vertex of the graph at this step";
  require distinct s else "a vertex is listed twice";
  if s is p :: _ :: _ then
    require apart g s else "two glued vertices lie in one component";
    let v := foldl Pos.min p s in let others := kept (fun q => ~~ Pos.eqb q v) s in
    let moved := foldl (fun r q => catrev (around g q) r) [::] others in
    entering st (link (erase g others) (star v moved)) Glued
  else Wrong "gluing needs two vertices or more".

Definition in_method (s : step) :=
  match s with
  | DeleteK4 _ _ _ _ | Pack _ _ | Swap _ _ _ | Decide Rule5 _ => ~~ by_crown asked
  | Cap _ _ | Glue _ => by_crown asked
  | Irreducible _ | Decide (TheoremA | TheoremB) _ => by_crown asked && ~~ by_odd_crown asked
  | OddCrown _ _ _ | Bound _ | Decide TheoremD _ => by_odd_crown asked
  | _ => true
  end.

Definition in_turn (s : step) :=
  match stage st, s with
  | ShownIrreducible, (Glue _ | Decide (TheoremA | TheoremB) _) => true
  | Bounded _, (Glue _ | Decide TheoremD _) => true
  | _, (Glue _ | Decide (TheoremA | TheoremB | TheoremD) _) => false
  | Reducing, _ => true
  | _, _ => false
  end.

Definition take_step (s : step) :=
  require in_method s else "not a step of this method";
  require in_turn s else "this step may not come here";
  match s with
  | Decide rule yes => decide rule yes
  | DeleteEdge (p, q) => delete_edge p q
  | DeleteVertex v => delete_vertex v
  | DeleteK4 a b c d => delete_k4 a b c d
  | Split v part v' => split_vertex v part v'
  | Pack removed added => repack removed added
  | Swap rule removed added => swap_triangles rule removed added
  | Crown s head witness => remove_crown s head witness
  | Cap t x => remove_cap t x
  | Irreducible matching => show_irreducible matching
  | OddCrown ts heads rims => remove_odd_crown ts heads rims
  | Bound ts => show_bound ts
  | Glue s => glue_components s
  end.
End Step.

(** The checker: a header, the steps, and a claim that must be what the steps left. *)
From Coq Require Import BinPos BinNat BinInt String.
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Certificate PositiveSets Adjacency Bookkeeping Inspect Steps.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope string_scope.

Definition same_k (a b : option Z) :=
  match a, b with Some x, Some y => Z.eqb x y | None, None => true | _, _ => false end.

(** Each member comes before the next, so a set has just one spelling. *)
Definition increasing A (key : A -> seq positive) (s : seq A) :=
  let fix before a b := match a, b with
    | p :: a, q :: b => Pos.ltb p q || Pos.eqb p q && before a b
    | _, _ => false end in
  all (fun x => sorted Pos.ltb (key x)) s && sorted (fun x y => before (key x) (key y)) s.

Definition tabulate (keys values : seq positive) :=
  let fix fill m keys values :=
    if (keys, values) is (p :: keys, q :: values) then fill (store m p q) keys values else m in
  let m := fill blank keys values in fun p => odflt p (look m p).

(** f takes the vertices and edges of g to those of h, and f' undoes it. *)
Definition embeds g h (f f' : positive -> positive) :=
  all (fun p => let p' := f p in
         [&& exists_in h p', Pos.eqb (f' p') p & let A := row h p' in all (fun q => member (f q) A) (around g p)])
      (vertices g).

Section Claim.
Variables (asked : question) (st : state).

Definition check_packing h n k (ts : seq triple) old :=
  let S := triangles_packed st in
  require [&& increasing corners ts, N.eqb (count_of ts) (count_of (triangles S))
            & all (fun '(a, b, c) => is_packed S (old a, old b, old c)) ts]
    else "the claim's packing does not follow from the steps";
  if peel h ts is Some rest then
    require all_edges rest (unspanned rest) else "the packing is not maximal";
    require (Z.of_N n <=? 3 * z_count ts)%Z else "the bound |V| <= 3|S| fails";
    require (if k is Some k then z_count ts <=? k else true)%Z else "the bound |S| <= k' fails";
    Ok tt
  else Wrong "the claim's packing is no packing of the kernel".

Definition check_crown_size n k :=
  match stage st, k with
  | Reducing, _ => Wrong "the step that shows the bound is missing"
  | _, Some k =>
    require (if by_odd_crown asked then Z.of_N n <? 2 * k
             else if for_packing asked then 2 * Z.of_N n <=? 5 * k else Z.of_N n <=? 2 * k)%Z
      else "the kernel is too large for k'";
    Ok tt
  | ShownIrreducible, None => require ~~ by_odd_crown asked else "not a step of this method"; Ok tt
  | Bounded _, None => require by_odd_crown asked else "not a step of this method"; Ok tt
  | _, None => Wrong "only packing with k glues"
  end.

Definition check_kernel n edges k packing names :=
  let g := current st in
  let left := kept (exists_in g) (up_to (last_vertex st)) in
  let wrong := "the claim's kernel does not follow from the steps" in
  require [&& N.eqb n (count_of left), same_k k (remaining asked st)
            , increasing (fun e : edge => [:: e.1; e.2]) edges
            & all2 (fun v name => Pos.eqb (origin st v) name) left names] else wrong;
  if load n edges is Some h then
    let new := tabulate left (up_to n) in let old := tabulate (up_to n) left in
    require embeds g h new old && embeds h g old new else wrong;
    match by_crown asked, packing with
    | false, Some ts => check_packing h n k ts old
    | true, None => check_crown_size n k
    | _, _ => Wrong wrong
    end
  else Wrong wrong.

Definition check_claim c :=
  let: Claim is_packing k gain result := c in
  require Bool.eqb is_packing (for_packing asked) && same_k k (budget asked)
    else "the claim's problem or k is not the header's";
  require N.eqb gain (offset st) else "the claim's offset does not follow from the steps";
  let wrong := "the claim's answer does not follow from the steps" in
  match stage st, result with
  | Answered yes, Answer yes' => require Bool.eqb yes yes' else wrong; Ok tt
  | Answered _, _ | _, Answer _ => Wrong wrong
  | _, Kernel n edges k packing names => check_kernel n edges k packing names
  end.
End Claim.

Inductive status :=
  | Start (n : N) (edges : seq edge)
  | Running (asked : question) (st : state)
  | Verified (m : method) (c : claim)
  | Rejected (reason : string).

Definition feed (now : status) (l : line) : status :=
  match now, l with
  | Rejected _, _ => now
  | Start n edges, Header m packing k =>
    if load n edges is Some g then Running (Question m packing k) (State g blank N0 n blank Reducing)
    else Rejected "the graph has a loop, or an end that is not a vertex"
  | Running asked st, Step s =>
    match take_step asked st s with Ok st => Running asked st | Wrong why => Rejected why end
  | Running asked st, Last c =>
    if check_claim asked st c is Wrong why then Rejected why else Verified (by_method asked) c
  | Verified _ _, _ => Rejected "nothing may follow the claim"
  | _, _ => Rejected "the header must come first, and once"
  end.

(** The graph has the vertices 1 to n. *)
Definition check n edges (lines : seq line) := foldl feed (Start n edges) lines.

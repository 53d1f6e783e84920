(* From the JSON of a certificate to the lines of certificates/Certificate.v. *)

open Text
open Verified

exception Other_graph of string

let expected what = raise (Malformed ("expected " ^ what))

(* The small numbers are shared, which saves most of the memory. *)
let shared = ref [||]

let rec positive i =
  if i < Array.length !shared then !shared.(i) else if i = 1 then XH
  else if i land 1 = 0 then XO (positive (i / 2)) else XI (positive (i / 2))

let share n =
  shared := Array.make (n + 2) XH;
  for i = 2 to n + 1 do
    !shared.(i) <- (if i land 1 = 0 then XO !shared.(i / 2) else XI !shared.(i / 2))
  done

let count = function `Int i when i >= 0 -> if i = 0 then N0 else Npos (positive i) | _ -> expected "a count"
let vertex = function `Int i when 0 <= i && i < max_int -> positive (i + 1) | _ -> expected "a vertex"
let list f = function `List s -> List.(rev (rev_map f s)) | _ -> expected "a list"
let optional f = function `Null -> None | value -> Some (f value)
let edge j = match list vertex j with [ a; b ] -> (a, b) | _ -> expected "two vertices"
let triple j = match list vertex j with [ a; b; c ] -> ((a, b), c) | _ -> expected "three vertices"

let integer j =
  let text = match j with `Int i -> string_of_int i | `Intlit s -> s | _ -> expected "an integer" in
  let small d = if d = 0 then Z0 else Zpos (positive d) and sign = Bool.to_int (text.[0] = '-') in
  require (String.length text - sign <= 4300) "a number has too many digits";
  let shift z c = if c = '-' then z else Z.add (Z.mul (small 10) z) (small (Char.code c - 48)) in
  (if sign = 1 then Z.opp else Fun.id) (String.fold_left shift Z0 text)

let either yes no (j : Yojson.Safe.t) = j = `String yes || (j <> `String no && expected (yes ^ " or " ^ no))
let is_packing = either "packing" "covering"
let is_yes = either "yes" "no"

(* The fields in alphabetical order, so that one pattern refuses a missing, repeated or unknown one. *)
let fields = function
  | `Assoc pairs -> List.sort (fun (a, _) (b, _) -> String.compare a b) pairs
  | _ -> expected "a JSON object"

(* The header lists the graph's names, and from then on a vertex is its place in that list.
   Gives the checker's start, the header, and the vertex for each name. *)
let header (graph : Edge_list.t) j =
  let by, digest, k, problem, names =
    match fields j with
    | [ ("digest", d); ("format", `String "trikernel-certificate"); ("k", k); ("problem", p);
        ("version", `Int 1); ("vertices", names) ] -> (ByPaper, d, k, p, names)
    | [ ("digest", d); ("format", `String "trikernel-certificate"); ("k", k);
        ("method", `String "crown"); ("problem", p); ("version", `Int 2); ("vertices", names) ] ->
        (ByCrowns, d, k, p, names)
    | [ ("digest", d); ("format", `String "trikernel-certificate"); ("k", k);
        ("method", `String "odd-crown"); ("problem", p); ("version", `Int 3); ("vertices", names) ] ->
        (ByOddCrowns, d, k, p, names)
    | _ -> expected "the header of a trikernel certificate of version 1, 2 or 3"
  in
  let header = Header (by, is_packing problem, optional integer k) in
  let text = function `String s -> s | _ -> expected "a string" in
  let n = Hashtbl.length graph.number and names = list text names and digest = text digest in
  require (Ambiguities.all_differ names) "a vertex name is listed twice";
  require (String.length digest = 64 && String.for_all (String.contains "0123456789abcdef") digest)
    "the digest is no SHA-256";
  if List.length names <> n || not (List.for_all (Hashtbl.mem graph.number) names) then
    raise (Other_graph "the vertex names differ");
  if digest <> Edge_list.digest graph then raise (Other_graph "edges differ");
  let place = Array.make n 0 in
  List.iteri (fun i name -> place.(Hashtbl.find graph.number name) <- i) names;
  share n;
  let at v = vertex (`Int place.(v)) in
  ( Start (count (`Int n), List.rev_map (fun (u, v) -> (at u, at v)) graph.edges),
    header,
    fun name -> try at (Hashtbl.find graph.number (text name)) with Not_found -> expected "a vertex name" )

let outcome named answer kernel =
  match (answer, optional fields kernel) with
  | _, None -> Answer (is_yes answer)
  | `Null, Some [ ("edges", e); ("k", k); ("origin", o); ("packing", s); ("vertices", n) ] ->
      Kernel (count n, list edge e, optional integer k, optional (list triple) s, list named o)
  | _ -> expected "an answer, or a kernel with its five fields"

let step = function
  | [ ("answer", a); ("rule", rule); ("step", `String "decide") ] ->
      let theorems = [ (`String "A", TheoremA); (`String "B", TheoremB); (`String "D", TheoremD) ] in
      let rules = (`Int 1, Rule1) :: (`Int 5, Rule5) :: theorems in
      Decide ((try List.assoc rule rules with Not_found -> expected "rule 1, 5, A, B or D"), is_yes a)
  | [ ("edge", e); ("step", `String "delete-edge") ] -> DeleteEdge (edge e)
  | [ ("step", `String "delete-vertex"); ("vertex", v) ] -> DeleteVertex (vertex v)
  | [ ("step", `String "delete-k4"); ("vertices", `List [ a; b; c; d ]) ] ->
      DeleteK4 (vertex a, vertex b, vertex c, vertex d)
  | [ ("new_vertex", n); ("part", p); ("step", `String "split"); ("vertex", v) ] ->
      Split (vertex v, list vertex p, vertex n)
  | [ ("added", a); ("removed", r); ("step", `String "pack") ] -> Pack (list triple r, list triple a)
  | [ ("added", a); ("removed", r); ("rule", `Int (6 | 7 | 8 as rule)); ("step", `String "swap") ] ->
      Swap ([| Rule6; Rule7; Rule8 |].(rule - 6), list triple r, list triple a)
  | [ ("head", h); ("step", `String "crown"); ("vertices", c); ("witness", w) ] ->
      Crown (list vertex c, list edge h, list triple w)
  | [ ("spanner", x); ("step", `String "cap"); ("triangle", t) ] -> Cap (triple t, vertex x)
  | [ ("matching", m); ("step", `String "irreducible") ] -> Irreducible (list triple m)
  | [ ("heads", h); ("packing", p); ("rims", r); ("step", `String "odd-crown") ] ->
      OddCrown (list triple p, list edge h, list (list edge) r)
  | [ ("packing", s); ("step", `String "bound") ] -> Bound (list triple s)
  | [ ("step", `String "glue"); ("vertices", s) ] -> Glue (list vertex s)
  | _ -> expected "a known step with exactly its fields, or the claim"

let line named j =
  match fields j with
  | [ ("claim", claim) ] -> (
      match fields claim with
      | [ ("answer", a); ("k", k); ("kernel", kernel); ("offset", d); ("problem", p) ] ->
          Last (Claim (is_packing p, optional integer k, count d, outcome named a kernel))
      | _ -> expected "a claim with its five fields")
  | pairs -> Step (step pairs)

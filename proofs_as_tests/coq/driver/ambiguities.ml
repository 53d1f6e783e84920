(* Signs that a file is no edge list, so that its first two columns would give another graph.
   These can only refuse a file. checker.py has the same. *)

open Text

(* A row that is a JSON list leaves no doubt, and has no words here. *)
type row = { line : int; words : string list }

let is_number = String.for_all (fun c -> '0' <= c && c <= '9')
let number word = if is_number word && String.length word < 10 then int_of_string word else -1
let ends = function a :: b :: _ -> [ a; b ] | words -> words
let further = function _ :: _ :: words -> words | _ -> []
let distinct words = List.length (List.sort_uniq String.compare words)
let all_differ words = distinct words = List.length words

let is_syntax name =
  String.contains "%*<>{[(" name.[0] || String.exists (String.contains ",;\"\000") name
  || String.ends_with ~suffix:":" name || List.mem name [ "#"; "--"; "->" ]

let is_tagged = function
  | "p" :: kind :: n :: m :: _ -> String.length kind > 1 && is_number n && is_number m
  | ("a" | "e") :: u :: v :: _ -> is_number u && is_number v
  | _ -> false

(* n, or n and m, that fit the other rows. These may give each edge once or twice. *)
let is_counts first others =
  let fits n = number n >= 0 && distinct (List.concat_map ends others) <= number n in
  let words = List.fold_left (fun sum row -> sum + List.length row) 0 others in
  let edges m = List.exists (fun c -> c = number m || c = 2 * number m) [ List.length others; words ] in
  match first with
  | [ n ] -> fits n
  | [ n; n'; m ] when n = n' -> (edges m || edges n') && fits n
  | n :: m :: _ -> edges m && fits n
  | [] -> false

let is_heading = function
  | a :: _ :: _ -> List.mem (String.lowercase_ascii a) [ "source"; "src"; "from"; "node1" ]
  | _ -> false

let is_matrix rows =
  let n = List.length rows and zero = String.for_all (String.contains "0.e+") in
  n > 2 && List.for_all (fun row -> List.length row = n) rows
  && List.filteri (fun i row -> not (zero (List.nth row i))) rows = []

(* Weights may be vertex names by chance, so it takes two of three signs.
   In adjacency lists no vertex starts two rows, or is twice in one. *)
let has_neighbors is_vertex rows =
  let names, others = List.partition is_vertex (List.concat_map further rows) in
  let lengths = List.sort_uniq Int.compare (List.filter (( < ) 1) (List.rev_map List.length rows)) in
  let unlike_weights = List.length lengths > 1 || not (List.exists is_number names) in
  let like_lists () = all_differ (List.rev_map List.hd rows) && List.for_all all_differ rows in
  (names <> [] && if others = [] then unlike_weights || like_lists () else unlike_weights && like_lists ())
  || (List.length lengths > 2 && List.for_all is_number others)

let is_like_data is_vertex widest words =
  let is_name w = is_vertex w || (w.[0] = '#' && String.exists (( <> ) '#') w) in
  match if List.hd words = "#" then List.tl words else words with
  | [ v ] -> is_vertex v
  | u :: v :: _ as row -> List.length row <= widest && is_name u && is_name v
  | [] -> false

let check ~is_vertex ~(rows : row list) ~(comments : row list) =
  let none test why = List.iter (fun row -> if test row then at_line row.line why) in
  let plain = List.filter_map (fun row -> if row.words = [] then None else Some row.words) rows in
  let widest = List.fold_left (fun most row -> max most (List.length row)) 2 plain in
  none (fun row -> is_tagged row.words) "a tag comes before the numbers, as in DIMACS" rows;
  none (fun row -> List.exists is_syntax (ends row.words))
    "a name has the punctuation of another format, such as CSV" rows;
  none (fun row -> is_like_data is_vertex widest row.words) "a # row looks like an edge or a vertex" comments;
  match rows with
  | [] -> ()
  | first :: others ->
      none (fun row -> row.words = [ "#" ] && List.length comments = 1 && row.line > first.line)
        "a lone # parts two sections" comments;
      none (fun row -> is_heading row.words) "the row may name the columns" [ first ];
      none (fun row -> is_counts row.words (List.rev_map (fun row -> row.words) others))
        "the row may count the vertices and edges" [ first ];
      require (List.exists (fun row -> List.length row.words <> 1) rows) "no row has two names";
      require (not (is_matrix plain)) "the rows may be an adjacency matrix";
      require (not (has_neighbors is_vertex plain)) "the rows may be adjacency lists"

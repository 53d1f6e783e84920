(* The graph file. Its vertices are numbered from 0 in order of appearance. *)

open Text

type t = { number : (string, int) Hashtbl.t; edges : (int * int) list; summary : string }

let most_lines, most_bytes, longest = (20_000_000, 1_000_000_000, 1_000_000)

(* What Python's str.split takes for a blank, so that checker.py reads the same graph. *)
let is_blank u =
  let c = Uchar.to_int u in
  if c < 0x80 then (9 <= c && c <= 13) || (28 <= c && c <= 32)
  else (0x2000 <= c && c <= 0x200a)
       || List.mem c [ 0x85; 0xa0; 0x1680; 0x2028; 0x2029; 0x202f; 0x205f; 0x3000 ]

let words_in row =
  let spaced = Buffer.create 32 in
  let add () _ u = Buffer.add_utf_8_uchar spaced (if is_blank u then Uchar.of_char ' ' else u) in
  fold_utf_8 add () row;
  List.filter (( <> ) "") (String.split_on_char ' ' (Buffer.contents spaced))

let quoted_names row =
  match json row with
  | `List [ `String a ] -> [ a ]
  | `List [ `String a; `String b ] -> [ a; b ]
  | _ -> raise (Malformed "expected a JSON list of one or two names")

let each_row channel f =
  let rec from line bytes =
    let take () =
      let text = next_line channel ~longest in
      require (text = "" || (line <= most_lines && bytes <= most_bytes)) "more than 20 million lines, or 1 GB";
      List.iter (f line) (String.split_on_char '\r' (if line = 1 then without_bom text else text));
      String.length text
    in
    match take () with
    | 0 -> ()
    | length -> from (line + 1) (bytes + length)
    | exception Malformed why -> at_line line why
  in
  from 1 0

let summary vertices edges ignored =
  let counted (n, one, many) = Printf.sprintf "%d %s" n (if n = 1 then one else many) in
  let ignored = List.map counted (List.filter (fun (n, _, _) -> n > 0) ignored) in
  Printf.sprintf "read %s and %s%s" (counted (vertices, "vertex", "vertices"))
    (counted (edges, "edge", "edges"))
    (if ignored = [] then "" else "; ignored " ^ String.concat ", " ignored)

let read channel =
  let number = Hashtbl.create 4096 and edges = ref [] and loops = ref 0 in
  let rows = ref [] and comments = ref [] and all_tabbed = ref true and spaced = ref 0 in
  let vertex name =
    if not (Hashtbl.mem number name) then Hashtbl.add number name (Hashtbl.length number);
    Hashtbl.find number name
  in
  let add row names =
    rows := row :: !rows;
    match List.map vertex names with
    | [ u; v ] -> if u = v then incr loops else edges := (Int.min u v, Int.max u v) :: !edges
    | _ -> ()
  in
  (* Where tabs part the columns, a blank may be inside a name. *)
  let note_tabs line text =
    match String.split_on_char '\t' (String.trim text) with
    | a :: b :: _ -> if !spaced = 0 && List.exists (fun s -> List.length (words_in s) > 1) [ a; b ] then spaced := line
    | _ -> all_tabbed := false
  in
  each_row channel (fun line text ->
      if String.starts_with ~prefix:"[\"" text then add Ambiguities.{ line; words = [] } (quoted_names text)
      else
        match words_in text with
        | [] -> ()
        | first :: _ as words when first.[0] = '#' -> comments := Ambiguities.{ line; words } :: !comments
        | [ _ ] as words -> add { line; words } words
        | words -> note_tabs line text; add { line; words } (Ambiguities.ends words));
  if !all_tabbed && !spaced > 0 then at_line !spaced "a name between tabs holds a blank";
  Ambiguities.check ~is_vertex:(Hashtbl.mem number) ~rows:(List.rev !rows) ~comments:(List.rev !comments);
  let order (a, b) (c, d) = if a = c then Int.compare b d else Int.compare a c in
  let simple = List.sort_uniq order !edges in
  let wide = List.filter (fun row -> Ambiguities.(further row.words) <> []) !rows in
  let ignored =
    [ (List.length wide, "row's further columns", "rows' further columns");
      (List.length !comments, "# row", "# rows"); (!loops, "loop", "loops");
      (List.length !edges - List.length simple, "repeated edge", "repeated edges") ]
  in
  { number; edges = simple; summary = summary (Hashtbl.length number) (List.length simple) ignored }

(* As the header has it. A mistake here could refuse a certificate, but not verify a false claim. *)
let digest { number; edges; _ } =
  let text = Buffer.create 4096 and n = Hashtbl.length number in
  let escape () _ u =
    match Uchar.to_int u with
    | c when c > 0xffff ->
        Printf.bprintf text "\\u%04x\\u%04x" (0xd7c0 + (c lsr 10)) (0xdc00 + (c land 0x3ff))
    | c when c > 126 -> Printf.bprintf text "\\u%04x" c
    | c -> Buffer.add_char text (Char.chr c)
  in
  let comma i = if i > 0 then Buffer.add_char text ',' in
  let rank = Array.make n 0 in
  Buffer.add_string text "[[";
  List.sort String.compare (List.of_seq (Hashtbl.to_seq_keys number))
  |> List.iteri (fun i name ->
         rank.(Hashtbl.find number name) <- i;
         comma i;
         fold_utf_8 escape () (Yojson.Safe.to_string ~buf:buffer (`String name)));
  Buffer.add_string text "],[";
  List.rev_map (fun (u, v) -> (Int.min rank.(u) rank.(v) * n) + Int.max rank.(u) rank.(v)) edges
  |> List.sort Int.compare
  |> List.iteri (fun i code -> comma i; Printf.bprintf text "[%d,%d]" (code / n) (code mod n));
  Buffer.add_string text "]]";
  Sha256.to_hex (Sha256.string (Buffer.contents text))

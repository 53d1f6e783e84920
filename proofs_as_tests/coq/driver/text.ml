(* Lines and JSON, read so that no file can exhaust the stack. *)

exception Malformed of string

let require condition reason = if not condition then raise (Malformed reason)
let at_line number why = raise (Malformed (Printf.sprintf "line %d: %s" number why))
let buffer = Buffer.create 4096

(* The next line with its newline, if it has one. At the end of the file, "". *)
let next_line channel ~longest =
  Buffer.clear buffer;
  let rec fill () =
    let c = input_char channel in
    Buffer.add_char buffer c;
    require (Buffer.length buffer < longest) "the line is too long";
    if c <> '\n' then fill ()
  in
  (try fill () with End_of_file -> ());
  Buffer.contents buffer

let without_bom text =
  if String.starts_with ~prefix:"\u{feff}" text then String.sub text 3 (String.length text - 3)
  else text

let fold_utf_8 f =
  Uutf.String.fold_utf_8 (fun so_far at -> function
    | `Uchar u -> f so_far at u
    | `Malformed _ -> raise (Malformed "not UTF-8 text"))

(* Yojson recurses on brackets, and takes comments and more that is not JSON. So look first. *)
let json text : Yojson.Safe.t =
  let broken = if String.ends_with ~suffix:"\n" text then "not JSON" else "cut short, or not JSON" in
  let rec outside i depth =
    require (depth < 20) "nested too deeply";
    if i < String.length text then
      match text.[i] with
      | '[' | '{' -> outside (i + 1) (depth + 1)
      | ']' | '}' -> outside (i + 1) (depth - 1)
      | '"' -> inside (i + 1) depth
      | '0' .. '9' | '-' | ',' | ':' | 'n' | 'u' | 'l' | ' ' | '\t' | '\r' | '\n' ->
          outside (i + 1) depth
      | _ -> raise (Malformed "not JSON made of strings, integers and null")
  and inside i depth =
    require (i < String.length text && text.[i] >= ' ') broken;
    if text.[i] = '"' then outside (i + 1) depth
    else inside (i + if text.[i] = '\\' then 2 else 1) depth
  in
  outside 0 0;
  try Yojson.Safe.from_string ~buf:buffer text
  with Yojson.Json_error _ | Failure _ -> raise (Malformed broken)

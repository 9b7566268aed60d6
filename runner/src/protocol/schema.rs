//! The JSON Schemas of the protocol and the corpus.
//!
//! They serve code generators as well as validators. A generator understands `oneOf` and ignores `if`, so each shape is
//! stated by the first, and the second only adds conditions.

use polychor::{Reading, Repair};
use polychor_generators::Feature;
use polychor_spec_tests::Operation;
use schemars::{JsonSchema, schema_for};
use serde_json::{Map, Value, json};

use super::{
    KindTree, LocalTermTree, LocalTypeTree, PROTOCOL, ProcessTree, ProgramTree, Reply, Request, TermTree, TypeTree,
};

/// The trees that `tree` fields and syntax in replies hold.
#[derive(JsonSchema)]
#[serde(untagged)]
#[expect(dead_code, reason = "only its schema is used")]
enum Tree {
    Program(ProgramTree),
    Term(TermTree),
    Type(TypeTree),
    Kind(KindTree),
    Network(Vec<ProcessTree>),
    LocalTerm(LocalTermTree),
    LocalType(LocalTypeTree),
}

/// Each schema with its file name.
pub fn schemas() -> Vec<(&'static str, String)> {
    let schemas = [
        ("request.schema.json", request()),
        ("reply.schema.json", reply()),
        ("tree.schema.json", trees()),
        ("corpus.schema.json", schema_for!(polychor_spec_tests::CaseFile).to_value()),
    ];
    let finished = |(name, mut schema): (&'static str, Value)| {
        replace_integer_formats(&mut schema);
        leave_references_bare(&mut schema);
        // Some generators name a type by its title alone.
        for (name, definition) in schema["$defs"].as_object_mut().into_iter().flatten() {
            definition["title"] = name.as_str().into();
        }
        (name, format!("{schema:#}\n"))
    };
    schemas.into_iter().map(finished).collect()
}

fn definition(name: &str) -> Value {
    json!({ "$ref": format!("#/$defs/{name}") })
}

fn network() -> Value {
    json!({ "type": "array", "items": definition("ProcessTree") })
}

/// The standard has no formats for integers, and Ajv refuses those that it does not know.
fn replace_integer_formats(schema: &mut Value) {
    match schema {
        Value::Object(fields) if fields.get("format").is_some_and(Value::is_string) => {
            let format = fields.shift_remove("format");
            if format.is_some_and(|format| format == "int64") {
                fields.extend([("minimum".into(), i64::MIN.into()), ("maximum".into(), i64::MAX.into())]);
            }
        }
        Value::Object(fields) => fields.values_mut().for_each(replace_integer_formats),
        Value::Array(items) => items.iter_mut().for_each(replace_integer_formats),
        _ => {}
    }
}

/// Some generators make a new type for each reference that has a description beside it.
fn leave_references_bare(schema: &mut Value) {
    match schema {
        Value::Object(fields) if fields.contains_key("$ref") => drop(fields.shift_remove("description")),
        Value::Object(fields) => fields.values_mut().for_each(leave_references_bare),
        Value::Array(items) => items.iter_mut().for_each(leave_references_bare),
        _ => {}
    }
}

fn trees() -> Value {
    let mut schema = schema_for!(Tree).to_value();
    leave_references_bare(&mut schema);
    for form in schema["$defs"]["TermTree"]["oneOf"].as_array_mut().into_iter().flatten() {
        form["properties"]["typeof"] = definition("TypeTree");
    }
    for (name, sort) in schema["$defs"].as_object_mut().into_iter().flatten() {
        if let Some(Value::Array(forms)) = sort.get_mut("oneOf") {
            *forms = grouped(std::mem::take(forms), &definition(name));
        }
    }
    schema
}

/// Some validators go into a field once for each form that has it, which takes exponential time on a deep tree. So the
/// forms that hold their own sort in the same field state that field once, together.
fn grouped(forms: Vec<Value>, own_sort: &Value) -> Vec<Value> {
    let recursive_fields = |form: &Value| -> Vec<String> {
        let fields = form["properties"].as_object().into_iter().flatten();
        fields.filter(|(_, schema)| *schema == own_sort).map(|(field, _)| field.clone()).collect()
    };
    let mut groups: Vec<(Vec<String>, Vec<Value>)> = vec![];
    for form in forms {
        let fields = recursive_fields(&form);
        match groups.iter_mut().find(|(shared, _)| shared.iter().any(|field| fields.contains(field))) {
            Some((shared, members)) => {
                shared.retain(|field| fields.contains(field));
                members.push(form);
            }
            None => groups.push((fields, vec![form])),
        }
    }
    let stated_once = |(shared, mut members): (Vec<String>, Vec<Value>)| {
        if members.len() == 1 {
            return members.remove(0);
        }
        for form in &mut members {
            remove_fields(form, &shared);
        }
        let properties: Map<String, Value> = shared.iter().map(|field| (field.clone(), own_sort.clone())).collect();
        json!({ "type": "object", "properties": properties, "required": shared, "oneOf": members })
    };
    groups.into_iter().map(stated_once).collect()
}

fn remove_fields(object: &mut Value, fields: &[String]) {
    if let Value::Object(properties) = &mut object["properties"] {
        properties.retain(|field, _| !fields.contains(field));
    }
    if let Value::Array(required) = &mut object["required"] {
        required.retain(|field| fields.iter().all(|removed| field != removed));
    }
}

/// The derived schema, with the trees in the place of the definition that takes any JSON.
fn with_trees(mut schema: Value, untyped: &str) -> Value {
    if let (Value::Object(definitions), Value::Object(sorts)) = (&mut schema["$defs"], trees()["$defs"].take()) {
        definitions.shift_remove(untyped);
        definitions.extend(sorts);
    }
    schema
}

/// Each piece of syntax has the tree of its own sort.
fn request() -> Value {
    let mut schema = with_trees(schema_for!(Request).to_value(), "Input");
    let sides = ["KindTree", "TypeTree", "LocalTypeTree", "LocalTermTree"].map(definition);
    let inputs: [(&str, Value, &[&str]); 6] = [
        ("ProgramInput", definition("ProgramTree"), &["program"]),
        ("NetworkInput", network(), &["network"]),
        ("TypeInput", definition("TypeTree"), &["type"]),
        ("KindInput", definition("KindTree"), &["kind"]),
        ("SideInput", json!({ "anyOf": sides }), &["left", "right"]),
        ("TermInput", definition("TermTree"), &[]),
    ];
    for (name, tree, fields) in inputs {
        // Only a program can come without its tree, under `parse`.
        let required = if name == "ProgramInput" { json!(["text"]) } else { json!(["text", "tree"]) };
        let properties = json!({ "text": { "type": "string" }, "tree": tree });
        schema["$defs"][name] = json!({ "type": "object", "properties": properties, "required": required });
        for field in fields {
            schema["properties"][field]["anyOf"][0] = definition(name);
        }
    }
    schema["properties"]["inputs"]["items"] = definition("TermInput");
    schema
}

/// The derived schema, with what the runner checks once a reply is read.
fn reply() -> Value {
    let mut schema = with_trees(schema_for!(Reply).to_value(), "Output");
    let syntax = |trees: &[Value]| json!({ "anyOf": ([&[json!({ "type": ["string", "null"] })], trees].concat()) });
    let local_term = syntax(&[definition("LocalTermTree")]);
    let term = syntax(&[definition("TermTree"), definition("LocalTermTree")]);

    let step = &mut schema["$defs"]["Step"]["properties"];
    step["value"] = local_term.clone();
    step["term"] = term.clone();
    step["network"] = syntax(&[network()]);
    let fields = &mut schema["properties"];
    fields["program"] = json!({ "anyOf": [{ "type": "null" }, definition("ProgramTree")] });
    fields["type"] = syntax(&[definition("TypeTree"), definition("LocalTypeTree")]);
    fields["term"] = term;
    fields["network"] = syntax(&[network()]);
    fields["payloads"]["items"] = local_term;

    let present =
        |field: &&str| json!({ "required": [field], "properties": { *field: { "not": { "type": "null" } } } });
    let has_status = |statuses: &[&str]| json!({ "properties": { "status": { "enum": statuses } } });
    let answers = ["holds", "program", "type", "term", "network", "steps", "violated", "implementation"];
    let stages = ["parse", "kind", "type", "project", "limit"];
    schema["if"] = has_status(&["ok"]);
    schema["then"] = json!({ "anyOf": answers.iter().map(present).collect::<Value>() });
    schema["else"] = json!({
        "if": has_status(&["error"]),
        "then": { "required": ["stage"], "properties": { "stage": { "enum": stages } } },
        "else": { "if": has_status(&["stuck", "deadlock"]), "then": present(&"messages") },
    });
    description(&mut schema["$defs"]["Description"]);
    schema
}

fn description(schema: &mut Value) {
    let named = Reading::NAMED.map(|reading| reading.to_string()).join("|");
    let repairs = Repair::ALL.iter().map(|repair| {
        format!("[{0}{1}]{2}", &repair.name()[..1], repair.name()[..1].to_lowercase(), &repair.name()[1..])
    });
    let repair = format!(" *({}) *", repairs.collect::<Vec<_>>().join("|"));
    let fields = &mut schema["properties"];
    fields["protocol"] = json!({ "type": "integer", "const": PROTOCOL });
    fields["reading"]["pattern"] = format!("^({named}|repaired without {repair}(,{repair})*)$").into();
    fields["operations"]["items"]["enum"] = Operation::ALL.iter().map(|operation| operation.name()).collect();
    fields["features"]["items"]["enum"] = Feature::ALL.iter().map(|feature| feature.name()).collect();
    schema["if"] = json!({ "required": ["choices"], "properties": { "choices": { "const": "own-messages" } } });
    schema["then"] =
        json!({ "required": ["projection"], "properties": { "projection": { "not": { "const": "exact" } } } });
}

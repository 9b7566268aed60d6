//! The JSON Schemas of the protocol and the corpus.

use polychor::{Reading, Repair};
use polychor_generators::Feature;
use polychor_spec_tests::Operation;
use schemars::{JsonSchema, schema_for};
use serde_json::{Value, json};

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
        ("request.schema.json", schema_for!(Request).to_value()),
        ("reply.schema.json", reply()),
        ("tree.schema.json", trees()),
        ("corpus.schema.json", schema_for!(polychor_spec_tests::CaseFile).to_value()),
    ];
    schemas.into_iter().map(|(name, schema)| (name, format!("{schema:#}\n"))).collect()
}

fn definition(name: &str) -> Value {
    json!({ "$ref": format!("#/$defs/{name}") })
}

/// A node is validated by its `form`. With `oneOf`, a validator tries every form at every level, in exponential time.
fn trees() -> Value {
    let mut schema = schema_for!(Tree).to_value();
    for sort in schema["$defs"].as_object_mut().into_iter().flat_map(|sorts| sorts.values_mut()) {
        let Some(Value::Array(forms)) = sort.as_object_mut().and_then(|sort| sort.shift_remove("oneOf")) else {
            continue;
        };
        let name = |form: &Value| form["properties"]["form"]["const"].clone();
        let by_name =
            |form: &Value| json!({ "if": { "properties": { "form": { "const": name(form) } } }, "then": form });
        (sort["type"], sort["required"]) = ("object".into(), json!(["form"]));
        sort["properties"] = json!({ "form": { "enum": forms.iter().map(name).collect::<Value>() } });
        sort["allOf"] = forms.iter().map(by_name).collect();
    }
    schema["$defs"]["TermTree"]["properties"]["typeof"] = definition("TypeTree");
    bound_integers(&mut schema);
    schema
}

fn bound_integers(schema: &mut Value) {
    match schema {
        Value::Object(fields) if fields.get("format").is_some_and(|format| format == "int64") => {
            fields.extend([("minimum".into(), i64::MIN.into()), ("maximum".into(), i64::MAX.into())]);
        }
        Value::Object(fields) => fields.values_mut().for_each(bound_integers),
        Value::Array(items) => items.iter_mut().for_each(bound_integers),
        _ => {}
    }
}

/// The derived schema, with what the runner checks once a reply is read.
fn reply() -> Value {
    let mut schema = schema_for!(Reply).to_value();
    for (name, sort) in trees()["$defs"].as_object().into_iter().flatten() {
        schema["$defs"][name] = sort.clone();
    }
    let syntax = |trees: &[Value]| json!({ "anyOf": ([&[json!({ "type": ["string", "null"] })], trees].concat()) });
    let (local_term, network) =
        (definition("LocalTermTree"), json!({ "type": "array", "items": definition("ProcessTree") }));
    let (term, network) = (syntax(&[definition("TermTree"), local_term.clone()]), syntax(&[network]));

    let step = &mut schema["$defs"]["Step"]["properties"];
    (step["value"], step["term"], step["network"]) =
        (syntax(std::slice::from_ref(&local_term)), term.clone(), network.clone());
    let fields = &mut schema["properties"];
    fields["program"] = json!({ "anyOf": [{ "type": "null" }, definition("ProgramTree")] });
    fields["type"] = syntax(&[definition("TypeTree"), definition("LocalTypeTree")]);
    (fields["term"], fields["network"], fields["payloads"]["items"]) = (term, network, syntax(&[local_term]));
    schema["$defs"].as_object_mut().map(|definitions| definitions.shift_remove("Output"));

    let present =
        |field: &&str| json!({ "required": [field], "properties": { *field: { "not": { "type": "null" } } } });
    let answers = ["holds", "program", "type", "term", "network", "steps", "violated", "implementation"];
    let stage = json!({ "required": ["stage"], "properties": { "stage": { "enum": ["parse", "kind", "type", "project", "limit"] } } });
    let when = |statuses: &[&str], then: Value| json!({ "if": { "properties": { "status": { "enum": statuses } } }, "then": then });
    schema["allOf"] = json!([
        when(&["ok"], json!({ "anyOf": answers.iter().map(present).collect::<Value>() })),
        when(&["error"], stage),
        when(&["stuck", "deadlock"], present(&"messages")),
    ]);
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
    fields["protocol"] = json!({ "const": PROTOCOL });
    fields["reading"]["pattern"] = format!("^({named}|repaired without {repair}(,{repair})*)$").into();
    fields["operations"]["items"]["enum"] = Operation::ALL.iter().map(|operation| operation.name()).collect();
    fields["features"]["items"]["enum"] = Feature::ALL.iter().map(|feature| feature.name()).collect();
    schema["if"] = json!({ "required": ["choices"], "properties": { "choices": { "const": "own-messages" } } });
    schema["then"] =
        json!({ "required": ["projection"], "properties": { "projection": { "not": { "const": "exact" } } } });
}

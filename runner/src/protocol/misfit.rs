//! Where a tree departs from its schema. Serde cannot say, since it reads a node whole before it looks at the `form`.

use polychor::deep;
use schemars::JsonSchema;
use serde_json::Value;

/// The path to the first fault, such as `[0].program.to`, and what is wrong there.
pub(crate) fn misfit<T: JsonSchema>(tree: &Value) -> Option<(String, String)> {
    let root = schemars::schema_for!(T).to_value();
    let (mut path, fault) = within(&root, &root, tree)?;
    path.reverse();
    Some((path.concat(), fault))
}

/// The path is innermost first.
fn within(root: &Value, schema: &Value, value: &Value) -> Option<(Vec<String>, String)> {
    let here = |fault: String| Some((vec![], fault));
    let inside = |step: String, schema: &Value, value: &Value| {
        deep(|| within(root, schema, value)).map(|(mut path, fault)| {
            path.push(step);
            (path, fault)
        })
    };
    if let Some(pointer) = schema["$ref"].as_str() {
        return within(root, root.pointer(&pointer[1..])?, value);
    }
    if let Some(options) = schema["anyOf"].as_array() {
        return within(root, &options[0], value).filter(|_| !value.is_null());
    }
    if let Some(forms) = schema["oneOf"].as_array() {
        let name = |form: &Value| form["properties"]["form"]["const"].clone();
        let names = forms.iter().map(|form| name(form).to_string()).collect::<Vec<_>>().join(", ");
        return match forms.iter().find(|form| name(form) == value["form"]) {
            Some(form) => within(root, form, value),
            None if value["form"].is_null() => {
                here(format!("expected a node with a `form`, and got {}", in_brief(value)))
            }
            None => here(format!("the form is {}, and here it has to be one of {names}", in_brief(&value["form"]))),
        };
    }
    match (schema["type"].as_str()?, value) {
        ("object", Value::Object(fields)) => {
            let mut required = schema["required"].as_array().into_iter().flatten().filter_map(Value::as_str);
            if let Some(missing) = required.find(|field| !fields.contains_key(*field)) {
                return here(format!("the field `{missing}` is missing"));
            }
            fields
                .iter()
                .find_map(|(field, value)| inside(format!(".{field}"), schema["properties"].get(field)?, value))
        }
        ("array", Value::Array(items)) => {
            items.iter().enumerate().find_map(|(index, item)| inside(format!("[{index}]"), &schema["items"], item))
        }
        ("string", Value::String(_)) | ("boolean", Value::Bool(_)) => None,
        ("integer", Value::Number(number)) if number.is_i64() => None,
        ("integer", Value::Number(number)) => here(format!(
            "{number} is no signed 64-bit integer; if yours are narrower, as in JavaScript, announce `max_integer`"
        )),
        (due, _) => here(format!("expected a value of type {due}, and got {}", in_brief(value))),
    }
}

fn in_brief(value: &Value) -> String {
    match value {
        Value::Array(_) => "a list".to_owned(),
        Value::Object(_) => "an object".to_owned(),
        plain => plain.to_string().chars().take(60).collect(),
    }
}

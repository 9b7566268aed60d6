//! Programs whose data arrives after projection.

use polychor::syntax::{Expr, Program, Term, Ty, Type};
use polychor::{Name, Oracle};

use super::sites::{Site, sites};
use crate::features::holds_function;

const MOST_INPUTS: usize = 8;

/// The program as a function of data that its main term had written out: injections first, since they steer it.
/// `None` if it is ill-typed or has no such data.
pub fn with_inputs(oracle: &Oracle, program: &Program) -> Option<Program> {
    let checked = oracle.check(program).ok()?;
    let text = program.to_string();
    let mut data: Vec<(Site, Type)> = vec![];
    for site in sites(program, Some(&checked)).into_iter().filter(|site| site.is_in_main(program)) {
        let is_literal = matches!(site.term.form(), Expr::Int(..) | Expr::Inl(..) | Expr::Inr(..))
            && site.term.is_value()
            && site.term.variables().is_empty();
        let ty = site.ty.clone().filter(|ty| is_literal && ty.is_closed() && !holds_function(ty));
        if let Some(ty) = ty.filter(|_| !data.last().is_some_and(|(outer, _)| outer.contains(&site))) {
            data.push((site, ty));
        }
    }
    data.sort_by_key(|(_, ty)| !matches!(ty.form(), Ty::Sum(..)));
    let names =
        (1..).map(|number| format!("input{number}")).filter(|name| !text.contains(name)).map(|name| Name::new(&name));
    let inputs: Vec<_> = data.into_iter().zip(names).take(MOST_INPUTS).collect();
    let mut last_first: Vec<_> = inputs.iter().collect();
    last_first.sort_by_key(|((site, _), _)| std::cmp::Reverse(site.position()));
    let body =
        last_first.iter().fold(program.clone(), |opened, ((site, _), x)| site.fill(&opened, &Term::new(Expr::Var(*x))));
    let main = inputs
        .iter()
        .rev()
        .fold(body.main, |body, ((_, ty), x)| Term::new(Expr::Fun(*x, Some(ty.clone()), None, body)));
    Some(program.with_main(main)).filter(|opened| !inputs.is_empty() && oracle.check(opened).is_ok())
}

format: 1
cases:
  - id: projection/tree-over-incomparable-presences
    about: A yes for the function that passes on its second argument does not settle the one that passes on its first.
    rules: [PTAbsAsk]
    origin: generated
    source: polychor project
    readings: [repaired]
    operation: project
    program: 'Fun F::(* => * => *) => *. 1@A'
    expect:
      network: |
        A[Fun F.
            ami F (fun A'. ami A' then fun A'. ami A' then bot else bot else fun A'. ami A' then bot else bot) then 1
            else
              ami F (fun A'. ami A' then fun A'. ami A' then A else bot else fun A'. ami A' then bot else bot) then 1
              else
                ami F (fun A'. ami A' then fun A'. ami A' then A else A else fun A'. ami A' then bot else bot) then
                  ami F (fun A'. ami A' then fun A'. ami A' then A else bot else fun A'. ami A' then A else bot) then
                    1
                  else 1
                else
                  ami F (fun A'. ami A' then fun A'. ami A' then A else bot else fun A'. ami A' then A else bot) then
                    1
                  else
                    ami F (fun A'. ami A' then fun A'. ami A' then A else A else fun A'. ami A' then A else bot) then
                      1
                    else
                      ami F (fun A'. ami A' then fun A'. ami A' then A else A else fun A'. ami A' then A else A) then
                        1
                      else 1]

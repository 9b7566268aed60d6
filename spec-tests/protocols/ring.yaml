format: 1
cases:
  - id: protocols/ring-type
    about: The token returns to the first member, and the others are only in the set of the arrow.
    rules: [Tdefs, Tfun, TappT, Tabs]
    origin: written
    operation: type
    program: |
      def hop: forall A::Proc. forall B::Proc. Int@A -> Int@B =
        Fun A::Proc. Fun B::Proc. fun token: Int@A. com[fun X::Proc. Int@X] A B token;
      def ring: forall A::Proc. forall B::Proc. forall C::Proc. Bool@A -> Int@A -{B, C}-> Int@A =
        Fun A::Proc. Fun B::Proc. Fun C::Proc. fun forward: Bool@A. fun token: Int@A.
          if forward then
            select A B Forward select A C Forward
            hop [C] [A] (hop [B] [C] (hop [A] [B] token))
          else
            select A B Backward select A C Backward
            hop [B] [A] (hop [C] [B] (hop [A] [C] token));
      ring [Alice] [Bob] [Carol] true@Alice 1@Alice
    expect: {type: 'Int@Alice'}

  - id: protocols/ring-forward-evaluate
    about: The token visits Bob and then Carol.
    rules: [Def, AppTAbs, CaseL, Com]
    origin: written
    operation: evaluate
    program: |
      def hop: forall A::Proc. forall B::Proc. Int@A -> Int@B =
        Fun A::Proc. Fun B::Proc. fun token: Int@A. com[fun X::Proc. Int@X] A B token;
      def ring: forall A::Proc. forall B::Proc. forall C::Proc. Bool@A -> Int@A -{B, C}-> Int@A =
        Fun A::Proc. Fun B::Proc. Fun C::Proc. fun forward: Bool@A. fun token: Int@A.
          if forward then
            select A B Forward select A C Forward
            hop [C] [A] (hop [B] [C] (hop [A] [B] token))
          else
            select A B Backward select A C Backward
            hop [B] [A] (hop [C] [B] (hop [A] [C] token));
      ring [Alice] [Bob] [Carol] true@Alice 1@Alice
    expect:
      term: '1@Alice'
      messages: [Alice -> Bob Forward, Alice -> Carol Forward, Alice -> Bob, Bob -> Carol, Carol -> Alice]

  - id: protocols/ring-forward-simulate
    about: In the network, the token visits Bob and then Carol.
    rules: [PDefs, NDef, NAmIR, NAmIL, NCom]
    origin: written
    readings: [repaired]
    operation: simulate
    program: |
      def hop: forall A::Proc. forall B::Proc. Int@A -> Int@B =
        Fun A::Proc. Fun B::Proc. fun token: Int@A. com[fun X::Proc. Int@X] A B token;
      def ring: forall A::Proc. forall B::Proc. forall C::Proc. Bool@A -> Int@A -{B, C}-> Int@A =
        Fun A::Proc. Fun B::Proc. Fun C::Proc. fun forward: Bool@A. fun token: Int@A.
          if forward then
            select A B Forward select A C Forward
            hop [C] [A] (hop [B] [C] (hop [A] [B] token))
          else
            select A B Backward select A C Backward
            hop [B] [A] (hop [C] [B] (hop [A] [C] token));
      ring [Alice] [Bob] [Carol] true@Alice 1@Alice
    expect:
      network: 'Alice[1] | Bob[bot] | Carol[bot]'
      messages: [Alice -> Bob Forward, Alice -> Carol Forward, Alice -> Bob, Bob -> Carol, Carol -> Alice]

  - id: protocols/ring-forward-simulate-printed
    about: As printed, the ring has no projection.
    rules: [PCaseMerge]
    origin: generated
    source: polychor simulate --reading preprint, and --reading journal
    readings: [printed]
    operation: simulate
    program: |
      def hop: forall A::Proc. forall B::Proc. Int@A -> Int@B =
        Fun A::Proc. Fun B::Proc. fun token: Int@A. com[fun X::Proc. Int@X] A B token;
      def ring: forall A::Proc. forall B::Proc. forall C::Proc. Bool@A -> Int@A -{B, C}-> Int@A =
        Fun A::Proc. Fun B::Proc. Fun C::Proc. fun forward: Bool@A. fun token: Int@A.
          if forward then
            select A B Forward select A C Forward
            hop [C] [A] (hop [B] [C] (hop [A] [B] token))
          else
            select A B Backward select A C Backward
            hop [B] [A] (hop [C] [B] (hop [A] [C] token));
      ring [Alice] [Bob] [Carol] true@Alice 1@Alice
    expect: {error: project}

  - id: protocols/ring-backward-evaluate
    about: The token visits Carol and then Bob.
    rules: [Def, AppTAbs, CaseR, Com]
    origin: written
    operation: evaluate
    program: |
      def hop: forall A::Proc. forall B::Proc. Int@A -> Int@B =
        Fun A::Proc. Fun B::Proc. fun token: Int@A. com[fun X::Proc. Int@X] A B token;
      def ring: forall A::Proc. forall B::Proc. forall C::Proc. Bool@A -> Int@A -{B, C}-> Int@A =
        Fun A::Proc. Fun B::Proc. Fun C::Proc. fun forward: Bool@A. fun token: Int@A.
          if forward then
            select A B Forward select A C Forward
            hop [C] [A] (hop [B] [C] (hop [A] [B] token))
          else
            select A B Backward select A C Backward
            hop [B] [A] (hop [C] [B] (hop [A] [C] token));
      ring [Alice] [Bob] [Carol] false@Alice 1@Alice
    expect:
      term: '1@Alice'
      messages: [Alice -> Bob Backward, Alice -> Carol Backward, Alice -> Carol, Carol -> Bob, Bob -> Alice]

  - id: protocols/ring-backward-simulate
    about: In the network, the token visits Carol and then Bob.
    rules: [PDefs, NDef, NCaseR, NCom]
    origin: written
    readings: [repaired]
    operation: simulate
    program: |
      def hop: forall A::Proc. forall B::Proc. Int@A -> Int@B =
        Fun A::Proc. Fun B::Proc. fun token: Int@A. com[fun X::Proc. Int@X] A B token;
      def ring: forall A::Proc. forall B::Proc. forall C::Proc. Bool@A -> Int@A -{B, C}-> Int@A =
        Fun A::Proc. Fun B::Proc. Fun C::Proc. fun forward: Bool@A. fun token: Int@A.
          if forward then
            select A B Forward select A C Forward
            hop [C] [A] (hop [B] [C] (hop [A] [B] token))
          else
            select A B Backward select A C Backward
            hop [B] [A] (hop [C] [B] (hop [A] [C] token));
      ring [Alice] [Bob] [Carol] false@Alice 1@Alice
    expect:
      network: 'Alice[1] | Bob[bot] | Carol[bot]'
      messages: [Alice -> Bob Backward, Alice -> Carol Backward, Alice -> Carol, Carol -> Bob, Bob -> Alice]

  - id: protocols/ring-repeated-member-evaluate
    about: Alice fills two places and sends nothing to herself.
    rules: [Def, AppTAbs, Sel, Com]
    origin: written
    operation: evaluate
    program: |
      def hop: forall A::Proc. forall B::Proc. Int@A -> Int@B =
        Fun A::Proc. Fun B::Proc. fun token: Int@A. com[fun X::Proc. Int@X] A B token;
      def ring: forall A::Proc. forall B::Proc. forall C::Proc. Bool@A -> Int@A -{B, C}-> Int@A =
        Fun A::Proc. Fun B::Proc. Fun C::Proc. fun forward: Bool@A. fun token: Int@A.
          if forward then
            select A B Forward select A C Forward
            hop [C] [A] (hop [B] [C] (hop [A] [B] token))
          else
            select A B Backward select A C Backward
            hop [B] [A] (hop [C] [B] (hop [A] [C] token));
      ring [Alice] [Bob] [Alice] true@Alice 1@Alice
    expect: {term: '1@Alice', messages: [Alice -> Bob Forward, Alice -> Bob, Bob -> Alice]}

  - id: protocols/ring-repeated-member-simulate
    about: In the network, Alice fills two places and sends nothing to herself.
    rules: [PComSelf, PSelOther, NCom]
    origin: written
    readings: [repaired]
    operation: simulate
    program: |
      def hop: forall A::Proc. forall B::Proc. Int@A -> Int@B =
        Fun A::Proc. Fun B::Proc. fun token: Int@A. com[fun X::Proc. Int@X] A B token;
      def ring: forall A::Proc. forall B::Proc. forall C::Proc. Bool@A -> Int@A -{B, C}-> Int@A =
        Fun A::Proc. Fun B::Proc. Fun C::Proc. fun forward: Bool@A. fun token: Int@A.
          if forward then
            select A B Forward select A C Forward
            hop [C] [A] (hop [B] [C] (hop [A] [B] token))
          else
            select A B Backward select A C Backward
            hop [B] [A] (hop [C] [B] (hop [A] [C] token));
      ring [Alice] [Bob] [Alice] true@Alice 1@Alice
    expect: {network: 'Alice[1] | Bob[bot]', messages: [Alice -> Bob Forward, Alice -> Bob, Bob -> Alice]}

  - id: protocols/ring-forgotten-selection
    about: The third member is not told the direction.
    rules: [PCaseMerge]
    origin: written
    operation: project
    program: |
      def hop: forall A::Proc. forall B::Proc. Int@A -> Int@B =
        Fun A::Proc. Fun B::Proc. fun token: Int@A. com[fun X::Proc. Int@X] A B token;
      def ring: forall A::Proc. forall B::Proc. forall C::Proc. Bool@A -> Int@A -{B, C}-> Int@A =
        Fun A::Proc. Fun B::Proc. Fun C::Proc. fun forward: Bool@A. fun token: Int@A.
          if forward then
            select A B Forward
            hop [C] [A] (hop [B] [C] (hop [A] [B] token))
          else
            select A B Backward
            hop [B] [A] (hop [C] [B] (hop [A] [C] token));
      ring [Alice] [Bob] [Carol] true@Alice 1@Alice
    expect: {error: project}

format: 1
cases:
  - id: protocols/single-sign-on-type
    about: The outcome is a sum that the client and the service share, and the provider is not in it.
    rules: [TappT, Tinl, Tinr, Tcase]
    origin: written
    operation: type
    program: |
      let verify = fun password: Int@Provider. true@Provider in
      let issue = fun user: Int@Provider. 7001@Provider in
      let sign_on = Fun C::Proc without {Provider, Service}. fun user: Int@C. fun password: Int@C.
        let name = com[fun X::Proc. Int@X] C Provider user in
        if verify (com[fun X::Proc. Int@X] C Provider password) then
          select Provider C Granted select Provider Service Granted
          let token = issue name in
          inl[Unit@C * Unit@Service]
            (com[fun X::Proc. Int@X] Provider C token, com[fun X::Proc. Int@X] Provider Service token)
        else
          select Provider C Denied select Provider Service Denied
          inr[Int@C * Int@Service] (()@C, ()@Service)
      in
      sign_on [Client] 17@Client 1234@Client
    expect: {type: 'Int@Client * Int@Service + Unit@Client * Unit@Service'}

  - id: protocols/single-sign-on-granted-evaluate
    about: The client and the service get the same token.
    rules: [CaseL, Sel, Com, Inl]
    origin: written
    operation: evaluate
    program: |
      let verify = fun password: Int@Provider. true@Provider in
      let issue = fun user: Int@Provider. 7001@Provider in
      let sign_on = Fun C::Proc without {Provider, Service}. fun user: Int@C. fun password: Int@C.
        let name = com[fun X::Proc. Int@X] C Provider user in
        if verify (com[fun X::Proc. Int@X] C Provider password) then
          select Provider C Granted select Provider Service Granted
          let token = issue name in
          inl[Unit@C * Unit@Service]
            (com[fun X::Proc. Int@X] Provider C token, com[fun X::Proc. Int@X] Provider Service token)
        else
          select Provider C Denied select Provider Service Denied
          inr[Int@C * Int@Service] (()@C, ()@Service)
      in
      sign_on [Client] 17@Client 1234@Client
    expect:
      term: 'inl[Unit@Client * Unit@Service] (7001@Client, 7001@Service)'
      messages:
        - Client -> Provider
        - Client -> Provider
        - Provider -> Client Granted
        - Provider -> Service Granted
        - Provider -> Client
        - Provider -> Service

  - id: protocols/single-sign-on-granted-simulate
    about: In the network, the client and the service get the same token.
    rules: [PInl, NSel, NCom]
    origin: written
    readings: [repaired]
    operation: simulate
    program: |
      let verify = fun password: Int@Provider. true@Provider in
      let issue = fun user: Int@Provider. 7001@Provider in
      let sign_on = Fun C::Proc without {Provider, Service}. fun user: Int@C. fun password: Int@C.
        let name = com[fun X::Proc. Int@X] C Provider user in
        if verify (com[fun X::Proc. Int@X] C Provider password) then
          select Provider C Granted select Provider Service Granted
          let token = issue name in
          inl[Unit@C * Unit@Service]
            (com[fun X::Proc. Int@X] Provider C token, com[fun X::Proc. Int@X] Provider Service token)
        else
          select Provider C Denied select Provider Service Denied
          inr[Int@C * Int@Service] (()@C, ()@Service)
      in
      sign_on [Client] 17@Client 1234@Client
    expect:
      network: 'Client[inl[Unit * bot] (7001, bot)] | Service[inl[bot * Unit] (bot, 7001)] | Provider[bot]'
      messages:
        - Client -> Provider
        - Client -> Provider
        - Provider -> Client Granted
        - Provider -> Service Granted
        - Provider -> Client
        - Provider -> Service

  - id: protocols/single-sign-on-granted-simulate-printed
    about: As printed, single sign-on has no projection.
    rules: [PCaseSequence]
    origin: generated
    source: polychor simulate --reading preprint, and --reading journal
    readings: [printed]
    operation: simulate
    program: |
      let verify = fun password: Int@Provider. true@Provider in
      let issue = fun user: Int@Provider. 7001@Provider in
      let sign_on = Fun C::Proc without {Provider, Service}. fun user: Int@C. fun password: Int@C.
        let name = com[fun X::Proc. Int@X] C Provider user in
        if verify (com[fun X::Proc. Int@X] C Provider password) then
          select Provider C Granted select Provider Service Granted
          let token = issue name in
          inl[Unit@C * Unit@Service]
            (com[fun X::Proc. Int@X] Provider C token, com[fun X::Proc. Int@X] Provider Service token)
        else
          select Provider C Denied select Provider Service Denied
          inr[Int@C * Int@Service] (()@C, ()@Service)
      in
      sign_on [Client] 17@Client 1234@Client
    expect: {error: project, premise: PCaseSequence.1}
    except:
      preprint: {error: project, premise: PTAppType.1}

  - id: protocols/single-sign-on-denied-evaluate
    about: A wrong password gives a token to nobody.
    rules: [CaseR, Sel]
    origin: written
    operation: evaluate
    program: |
      let verify = fun password: Int@Provider. false@Provider in
      let issue = fun user: Int@Provider. 7001@Provider in
      let sign_on = Fun C::Proc without {Provider, Service}. fun user: Int@C. fun password: Int@C.
        let name = com[fun X::Proc. Int@X] C Provider user in
        if verify (com[fun X::Proc. Int@X] C Provider password) then
          select Provider C Granted select Provider Service Granted
          let token = issue name in
          inl[Unit@C * Unit@Service]
            (com[fun X::Proc. Int@X] Provider C token, com[fun X::Proc. Int@X] Provider Service token)
        else
          select Provider C Denied select Provider Service Denied
          inr[Int@C * Int@Service] (()@C, ()@Service)
      in
      sign_on [Client] 17@Client 1234@Client
    expect:
      term: 'inr[Int@Client * Int@Service] (()@Client, ()@Service)'
      messages: [Client -> Provider, Client -> Provider, Provider -> Client Denied, Provider -> Service Denied]

  - id: protocols/single-sign-on-denied-simulate
    about: In the network, a wrong password gives a token to nobody.
    rules: [PInr, NSel]
    origin: written
    readings: [repaired]
    operation: simulate
    program: |
      let verify = fun password: Int@Provider. false@Provider in
      let issue = fun user: Int@Provider. 7001@Provider in
      let sign_on = Fun C::Proc without {Provider, Service}. fun user: Int@C. fun password: Int@C.
        let name = com[fun X::Proc. Int@X] C Provider user in
        if verify (com[fun X::Proc. Int@X] C Provider password) then
          select Provider C Granted select Provider Service Granted
          let token = issue name in
          inl[Unit@C * Unit@Service]
            (com[fun X::Proc. Int@X] Provider C token, com[fun X::Proc. Int@X] Provider Service token)
        else
          select Provider C Denied select Provider Service Denied
          inr[Int@C * Int@Service] (()@C, ()@Service)
      in
      sign_on [Client] 17@Client 1234@Client
    expect:
      network: 'Client[inr[Int * bot] ((), bot)] | Service[inr[bot * Int] (bot, ())] | Provider[bot]'
      messages: [Client -> Provider, Client -> Provider, Provider -> Client Denied, Provider -> Service Denied]

  - id: protocols/single-sign-on-forgotten-selection
    about: The service is not told whether a token is coming.
    rules: [PCaseMerge]
    origin: written
    operation: project
    program: |
      let verify = fun password: Int@Provider. true@Provider in
      let issue = fun user: Int@Provider. 7001@Provider in
      let sign_on = Fun C::Proc without {Provider, Service}. fun user: Int@C. fun password: Int@C.
        let name = com[fun X::Proc. Int@X] C Provider user in
        if verify (com[fun X::Proc. Int@X] C Provider password) then
          select Provider C Granted
          let token = issue name in
          inl[Unit@C * Unit@Service]
            (com[fun X::Proc. Int@X] Provider C token, com[fun X::Proc. Int@X] Provider Service token)
        else
          select Provider C Denied
          inr[Int@C * Int@Service] (()@C, ()@Service)
      in
      sign_on [Client] 17@Client 1234@Client
    expect: {error: project}

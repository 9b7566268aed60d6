format: 1
cases:
  - id: paper/bookseller-type
    about: The first bookseller returns a unit at Seller.
    rules: [Tcom, Tsel, Tcase]
    origin: paper
    source: preprint §1; journal Listing 1.1, p. 2
    operation: type
    program: |
      let price_lookup = fun title: Int@Seller. 30@Seller in
      let within_budget = fun price: Int@Buyer. true@Buyer in
      let x = com[fun X::Proc. Int@X] Buyer Seller 1895@Buyer in
      let y = com[fun X::Proc. Int@X] Seller Buyer (price_lookup x) in
      if within_budget y then select Buyer Seller Buy ()@Seller
      else select Buyer Seller Quit ()@Seller
    expect: {type: 'Unit@Seller'}

  - id: paper/bookseller-function-type
    about: Both processes show in the sides of each arrow, so the sets are empty.
    rules: [Tabs, Tcom]
    origin: paper
    source: preprint §1; journal Listing 1.2, p. 3
    operation: type
    program: |
      let price_lookup = fun title: Int@Seller. 30@Seller in
      fun title: Int@Buyer. fun buy_at_price: Int@Buyer -> Bool@Buyer.
        let x = com[fun X::Proc. Int@X] Buyer Seller title in
        let y = com[fun X::Proc. Int@X] Seller Buyer (price_lookup x) in
        if buy_at_price y then select Buyer Seller Buy ()@Seller
        else select Buyer Seller Quit ()@Seller
    expect: {type: 'Int@Buyer -> (Int@Buyer -> Bool@Buyer) -> Unit@Seller'}

  - id: paper/bookseller-service-type
    about: The service is polymorphic in its buyer.
    rules: [TabsT2, TabsT, Tabs]
    origin: paper
    source: preprint §1; journal Listing 1.3, p. 4
    operation: type
    program: |
      let price_lookup = fun title: Int@Seller. 30@Seller in
      Fun B::Proc. fun title: Int@B. fun buy_at_price: Int@B -> Bool@B.
        let x = com[fun X::Proc. Int@X] B Seller title in
        let y = com[fun X::Proc. Int@X] Seller B (price_lookup x) in
        if buy_at_price y then select B Seller Buy ()@Seller
        else select B Seller Quit ()@Seller
    expect: {type: 'forall B::Proc. Int@B -> (Int@B -> Bool@B) -> Unit@Seller'}

  - id: paper/bookseller-buy-evaluate
    about: The first bookseller exchanges a title, a price and the label Buy.
    rules: [Com, Sel, CaseL]
    origin: paper
    source: preprint §1; journal Listing 1.1, p. 2
    operation: evaluate
    program: |
      let price_lookup = fun title: Int@Seller. 30@Seller in
      let within_budget = fun price: Int@Buyer. true@Buyer in
      let x = com[fun X::Proc. Int@X] Buyer Seller 1895@Buyer in
      let y = com[fun X::Proc. Int@X] Seller Buyer (price_lookup x) in
      if within_budget y then select Buyer Seller Buy ()@Seller
      else select Buyer Seller Quit ()@Seller
    expect: {term: '()@Seller', messages: [Buyer -> Seller, Seller -> Buyer, Buyer -> Seller Buy]}

  - id: paper/bookseller-buy-simulate
    about: In the network of the first bookseller, Seller follows the label Buy.
    rules: [MergeOffer, NCom, NSel]
    origin: paper
    source: preprint §1; journal Listing 1.1, p. 2
    operation: simulate
    program: |
      let price_lookup = fun title: Int@Seller. 30@Seller in
      let within_budget = fun price: Int@Buyer. true@Buyer in
      let x = com[fun X::Proc. Int@X] Buyer Seller 1895@Buyer in
      let y = com[fun X::Proc. Int@X] Seller Buyer (price_lookup x) in
      if within_budget y then select Buyer Seller Buy ()@Seller
      else select Buyer Seller Quit ()@Seller
    expect: {network: 'Buyer[bot] | Seller[()]', messages: [Buyer -> Seller, Seller -> Buyer, Buyer -> Seller Buy]}

  - id: paper/bookseller-quit-evaluate
    about: The first bookseller exchanges a title, a price and the label Quit.
    rules: [Com, Sel, CaseR]
    origin: paper
    source: preprint §1; journal Listing 1.1, p. 2
    operation: evaluate
    program: |
      let price_lookup = fun title: Int@Seller. 30@Seller in
      let within_budget = fun price: Int@Buyer. false@Buyer in
      let x = com[fun X::Proc. Int@X] Buyer Seller 1895@Buyer in
      let y = com[fun X::Proc. Int@X] Seller Buyer (price_lookup x) in
      if within_budget y then select Buyer Seller Buy ()@Seller
      else select Buyer Seller Quit ()@Seller
    expect: {term: '()@Seller', messages: [Buyer -> Seller, Seller -> Buyer, Buyer -> Seller Quit]}

  - id: paper/bookseller-quit-simulate
    about: In the network of the first bookseller, Seller follows the label Quit.
    rules: [MergeOffer, NCom, NSel]
    origin: paper
    source: preprint §1; journal Listing 1.1, p. 2
    operation: simulate
    program: |
      let price_lookup = fun title: Int@Seller. 30@Seller in
      let within_budget = fun price: Int@Buyer. false@Buyer in
      let x = com[fun X::Proc. Int@X] Buyer Seller 1895@Buyer in
      let y = com[fun X::Proc. Int@X] Seller Buyer (price_lookup x) in
      if within_budget y then select Buyer Seller Buy ()@Seller
      else select Buyer Seller Quit ()@Seller
    expect: {network: 'Buyer[bot] | Seller[()]', messages: [Buyer -> Seller, Seller -> Buyer, Buyer -> Seller Quit]}

  - id: paper/bookseller-function-buy-evaluate
    about: The bookseller function exchanges a title, a price and the label Buy.
    rules: [Com, Sel, CaseL]
    origin: paper
    source: preprint §1; journal Listing 1.2, p. 3
    operation: evaluate
    program: |
      let price_lookup = fun title: Int@Seller. 30@Seller in
      (fun title: Int@Buyer. fun buy_at_price: Int@Buyer -> Bool@Buyer.
        let x = com[fun X::Proc. Int@X] Buyer Seller title in
        let y = com[fun X::Proc. Int@X] Seller Buyer (price_lookup x) in
        if buy_at_price y then select Buyer Seller Buy ()@Seller
        else select Buyer Seller Quit ()@Seller)
      1895@Buyer (fun price: Int@Buyer. true@Buyer)
    expect: {term: '()@Seller', messages: [Buyer -> Seller, Seller -> Buyer, Buyer -> Seller Buy]}

  - id: paper/bookseller-function-buy-simulate
    about: In the network of the bookseller function, Seller follows the label Buy.
    rules: [MergeOffer, NCom, NSel]
    origin: paper
    source: preprint §1; journal Listing 1.2, p. 3
    operation: simulate
    program: |
      let price_lookup = fun title: Int@Seller. 30@Seller in
      (fun title: Int@Buyer. fun buy_at_price: Int@Buyer -> Bool@Buyer.
        let x = com[fun X::Proc. Int@X] Buyer Seller title in
        let y = com[fun X::Proc. Int@X] Seller Buyer (price_lookup x) in
        if buy_at_price y then select Buyer Seller Buy ()@Seller
        else select Buyer Seller Quit ()@Seller)
      1895@Buyer (fun price: Int@Buyer. true@Buyer)
    expect: {network: 'Buyer[bot] | Seller[()]', messages: [Buyer -> Seller, Seller -> Buyer, Buyer -> Seller Buy]}

  - id: paper/bookseller-function-quit-evaluate
    about: The bookseller function exchanges a title, a price and the label Quit.
    rules: [Com, Sel, CaseR]
    origin: paper
    source: preprint §1; journal Listing 1.2, p. 3
    operation: evaluate
    program: |
      let price_lookup = fun title: Int@Seller. 30@Seller in
      (fun title: Int@Buyer. fun buy_at_price: Int@Buyer -> Bool@Buyer.
        let x = com[fun X::Proc. Int@X] Buyer Seller title in
        let y = com[fun X::Proc. Int@X] Seller Buyer (price_lookup x) in
        if buy_at_price y then select Buyer Seller Buy ()@Seller
        else select Buyer Seller Quit ()@Seller)
      1895@Buyer (fun price: Int@Buyer. false@Buyer)
    expect: {term: '()@Seller', messages: [Buyer -> Seller, Seller -> Buyer, Buyer -> Seller Quit]}

  - id: paper/bookseller-function-quit-simulate
    about: In the network of the bookseller function, Seller follows the label Quit.
    rules: [MergeOffer, NCom, NSel]
    origin: paper
    source: preprint §1; journal Listing 1.2, p. 3
    operation: simulate
    program: |
      let price_lookup = fun title: Int@Seller. 30@Seller in
      (fun title: Int@Buyer. fun buy_at_price: Int@Buyer -> Bool@Buyer.
        let x = com[fun X::Proc. Int@X] Buyer Seller title in
        let y = com[fun X::Proc. Int@X] Seller Buyer (price_lookup x) in
        if buy_at_price y then select Buyer Seller Buy ()@Seller
        else select Buyer Seller Quit ()@Seller)
      1895@Buyer (fun price: Int@Buyer. false@Buyer)
    expect: {network: 'Buyer[bot] | Seller[()]', messages: [Buyer -> Seller, Seller -> Buyer, Buyer -> Seller Quit]}

  - id: paper/bookseller-service-buy-evaluate
    about: The service exchanges a title, a price and the label Buy.
    rules: [Com, Sel, CaseL, AppTAbs]
    origin: paper
    source: preprint §1; journal Listing 1.3, p. 4
    operation: evaluate
    program: |
      let price_lookup = fun title: Int@Seller. 30@Seller in
      let seller_service =
        Fun B::Proc. fun title: Int@B. fun buy_at_price: Int@B -> Bool@B.
          let x = com[fun X::Proc. Int@X] B Seller title in
          let y = com[fun X::Proc. Int@X] Seller B (price_lookup x) in
          if buy_at_price y then select B Seller Buy ()@Seller
          else select B Seller Quit ()@Seller
      in
      seller_service [Buyer] 1895@Buyer (fun price: Int@Buyer. true@Buyer)
    expect: {term: '()@Seller', messages: [Buyer -> Seller, Seller -> Buyer, Buyer -> Seller Buy]}

  - id: paper/bookseller-service-buy-simulate
    about: In the network of the service, Seller follows the label Buy.
    rules: [MergeOffer, NCom, NSel, PTAbsProc, NBAbs]
    origin: paper
    source: preprint §1; journal Listing 1.3, p. 4
    operation: simulate
    program: |
      let price_lookup = fun title: Int@Seller. 30@Seller in
      let seller_service =
        Fun B::Proc. fun title: Int@B. fun buy_at_price: Int@B -> Bool@B.
          let x = com[fun X::Proc. Int@X] B Seller title in
          let y = com[fun X::Proc. Int@X] Seller B (price_lookup x) in
          if buy_at_price y then select B Seller Buy ()@Seller
          else select B Seller Quit ()@Seller
      in
      seller_service [Buyer] 1895@Buyer (fun price: Int@Buyer. true@Buyer)
    expect: {network: 'Buyer[bot] | Seller[()]', messages: [Buyer -> Seller, Seller -> Buyer, Buyer -> Seller Buy]}

  - id: paper/bookseller-service-quit-evaluate
    about: The service exchanges a title, a price and the label Quit.
    rules: [Com, Sel, CaseR, AppTAbs]
    origin: paper
    source: preprint §1; journal Listing 1.3, p. 4
    operation: evaluate
    program: |
      let price_lookup = fun title: Int@Seller. 30@Seller in
      let seller_service =
        Fun B::Proc. fun title: Int@B. fun buy_at_price: Int@B -> Bool@B.
          let x = com[fun X::Proc. Int@X] B Seller title in
          let y = com[fun X::Proc. Int@X] Seller B (price_lookup x) in
          if buy_at_price y then select B Seller Buy ()@Seller
          else select B Seller Quit ()@Seller
      in
      seller_service [Buyer] 1895@Buyer (fun price: Int@Buyer. false@Buyer)
    expect: {term: '()@Seller', messages: [Buyer -> Seller, Seller -> Buyer, Buyer -> Seller Quit]}

  - id: paper/bookseller-service-quit-simulate
    about: In the network of the service, Seller follows the label Quit.
    rules: [MergeOffer, NCom, NSel, PTAbsProc, NBAbs]
    origin: paper
    source: preprint §1; journal Listing 1.3, p. 4
    operation: simulate
    program: |
      let price_lookup = fun title: Int@Seller. 30@Seller in
      let seller_service =
        Fun B::Proc. fun title: Int@B. fun buy_at_price: Int@B -> Bool@B.
          let x = com[fun X::Proc. Int@X] B Seller title in
          let y = com[fun X::Proc. Int@X] Seller B (price_lookup x) in
          if buy_at_price y then select B Seller Buy ()@Seller
          else select B Seller Quit ()@Seller
      in
      seller_service [Buyer] 1895@Buyer (fun price: Int@Buyer. false@Buyer)
    expect: {network: 'Buyer[bot] | Seller[()]', messages: [Buyer -> Seller, Seller -> Buyer, Buyer -> Seller Quit]}

  - id: paper/example-5-project
    about: >-
      Seller gets one branch for being its own buyer, with identities for communications, and one for serving another.
    rules: [PTAbsProc, PComSelf, PComSend, PComRecv, PSelOther, PSelOffer, MergeOffer]
    origin: paper
    source: preprint §4.1, the second example; journal Example 5, pp. 32-33
    operation: project
    program: |
      fun price_lookup: Int@Seller -> Int@Seller.
        Fun B::Proc. fun title: Int@B. fun buy_at_price: Int@B -> Bool@B.
          let x = com[fun X::Proc. Int@X] B Seller title in
          let y = com[fun X::Proc. Int@X] Seller B (price_lookup x) in
          if buy_at_price y then select B Seller Buy ()@Seller
          else select B Seller Quit ()@Seller
    expect:
      network: |
        Seller[fun price_lookup: Int -> Int. Fun B.
          ami B then
            fun title: Int. fun buy_at_price: Int -> Bool.
              let x: Int = (fun y: Int. y) title in
              let y: Int = (fun z: Int. z) (price_lookup x) in
              if buy_at_price y then () else ()
          else
            fun title: bot. fun buy_at_price: bot.
              let x: Int = recv[B] bot in
              let y: bot = send[B] (price_lookup x) in
              offer B {Buy: (), Quit: ()}]

  - id: paper/example-5-own-buyer
    about: Seller buys from itself without a message.
    rules: [PComSelf, NAmIR]
    origin: paper
    source: preprint §4.1, the second example; journal Example 5, pp. 32-33
    operation: simulate
    program: |
      let price_lookup = fun title: Int@Seller. 30@Seller in
      let seller_service =
        Fun B::Proc. fun title: Int@B. fun buy_at_price: Int@B -> Bool@B.
          let x = com[fun X::Proc. Int@X] B Seller title in
          let y = com[fun X::Proc. Int@X] Seller B (price_lookup x) in
          if buy_at_price y then select B Seller Buy ()@Seller
          else select B Seller Quit ()@Seller
      in
      seller_service [Seller] 1895@Seller (fun price: Int@Seller. true@Seller)
    expect: {network: 'Seller[()]', messages: []}

  - id: paper/example-5-guarded-offer
    about: The function around the offer lets Seller send the price first.
    rules: [NApp2, NCom, NSel]
    origin: paper
    source: preprint §4.1, the second example; journal Example 5, pp. 32-33
    operation: network-run
    network: |
      Seller[(fun y: bot. offer B {Buy: (), Quit: ()}) (send[B] 30)]
      | B[(fun y: Int. choose Seller Buy bot) (recv[Seller] bot)]
    expect: {network: 'Seller[()] | B[bot]', messages: [Seller -> B, B -> Seller Buy]}

  - id: paper/example-5-unguarded-offer
    about: Without that function Seller waits for a label while the buyer waits for the price.
    rules: [NApp1, NCom, NSel]
    origin: paper
    source: preprint §4.1, the second example; journal Example 5, pp. 32-33
    operation: network-run
    network: |
      Seller[(offer B {Buy: (), Quit: ()}) (send[B] 30)]
      | B[(fun y: Int. choose Seller Buy bot) (recv[Seller] bot)]
    expect: {ending: deadlock, messages: []}

  - id: paper/two-buyers-type
    about: The service is instantiated with a different buyer in each branch.
    rules: [TappT, Tcase]
    origin: paper
    source: journal Listing 1.4, p. 5
    operation: type
    program: |
      let price_lookup = fun title: Int@Seller. 30@Seller in
      let seller_service =
        Fun B::Proc. fun title: Int@B. fun buy_at_price: Int@B -> Bool@B.
          let x = com[fun X::Proc. Int@X] B Seller title in
          let y = com[fun X::Proc. Int@X] Seller B (price_lookup x) in
          if buy_at_price y then select B Seller Buy ()@Seller
          else select B Seller Quit ()@Seller
      in
      let bank_balance1 = 40@Buyer1 in
      let bank_balance2 = 50@Buyer2 in
      let less1 = fun a: Int@Buyer1. fun b: Int@Buyer1. true@Buyer1 in
      let less2 = fun a: Int@Buyer2. fun b: Int@Buyer2. true@Buyer2 in
      (fun title: Int@Buyer1.
        let x = com[fun X::Proc. Int@X] Buyer1 Buyer2 bank_balance1 in
        if less2 x bank_balance2 then
          select Buyer2 Buyer1 Me select Buyer2 Seller Me
          seller_service [Buyer2] (com[fun X::Proc. Int@X] Buyer1 Buyer2 title)
            (fun z: Int@Buyer2. less2 z bank_balance2)
        else
          select Buyer2 Buyer1 You select Buyer2 Seller Them
          seller_service [Buyer1] title (fun z: Int@Buyer1. less1 z bank_balance1))
      1895@Buyer1
    expect: {type: 'Unit@Seller'}

  - id: paper/two-buyers-preprint-type
    about: The preprint offers this as a program, but Buyer1 compares a price with a number at Buyer2 (X2).
    rules: [Tapp]
    origin: paper
    source: preprint §1
    operation: type
    program: |
      let price_lookup = fun title: Int@Seller. 30@Seller in
      let seller_service =
        Fun B::Proc. fun title: Int@B. fun buy_at_price: Int@B -> Bool@B.
          let x = com[fun X::Proc. Int@X] B Seller title in
          let y = com[fun X::Proc. Int@X] Seller B (price_lookup x) in
          if buy_at_price y then select B Seller Buy ()@Seller
          else select B Seller Quit ()@Seller
      in
      let bank_balance1 = 40@Buyer1 in
      let bank_balance2 = 50@Buyer2 in
      let less1 = fun a: Int@Buyer1. fun b: Int@Buyer1. true@Buyer1 in
      let less2 = fun a: Int@Buyer2. fun b: Int@Buyer2. true@Buyer2 in
      (fun title: Int@Buyer1.
        let x = com[fun X::Proc. Int@X] Buyer1 Buyer2 bank_balance1 in
        if less2 x bank_balance2 then
          select Buyer2 Buyer1 Me select Buyer2 Seller Me
          seller_service [Buyer2] (com[fun X::Proc. Int@X] Buyer1 Buyer2 title)
            (fun z: Int@Buyer2. less2 z bank_balance2)
        else
          select Buyer2 Buyer1 You select Buyer2 Seller Them
          seller_service [Buyer1] title (fun z: Int@Buyer1. less1 z x))
      1895@Buyer1
    expect: {error: type, premise: Tapp.2}

  - id: paper/two-buyers-second-evaluate
    about: Buyer2 has the larger balance and buys the book.
    rules: [AppTAbs, Com, Sel]
    origin: paper
    source: journal Listing 1.4, p. 5
    operation: evaluate
    program: |
      let price_lookup = fun title: Int@Seller. 30@Seller in
      let seller_service =
        Fun B::Proc. fun title: Int@B. fun buy_at_price: Int@B -> Bool@B.
          let x = com[fun X::Proc. Int@X] B Seller title in
          let y = com[fun X::Proc. Int@X] Seller B (price_lookup x) in
          if buy_at_price y then select B Seller Buy ()@Seller
          else select B Seller Quit ()@Seller
      in
      let bank_balance1 = 40@Buyer1 in
      let bank_balance2 = 50@Buyer2 in
      let less1 = fun a: Int@Buyer1. fun b: Int@Buyer1. true@Buyer1 in
      let less2 = fun a: Int@Buyer2. fun b: Int@Buyer2. true@Buyer2 in
      (fun title: Int@Buyer1.
        let x = com[fun X::Proc. Int@X] Buyer1 Buyer2 bank_balance1 in
        if less2 x bank_balance2 then
          select Buyer2 Buyer1 Me select Buyer2 Seller Me
          seller_service [Buyer2] (com[fun X::Proc. Int@X] Buyer1 Buyer2 title)
            (fun z: Int@Buyer2. less2 z bank_balance2)
        else
          select Buyer2 Buyer1 You select Buyer2 Seller Them
          seller_service [Buyer1] title (fun z: Int@Buyer1. less1 z bank_balance1))
      1895@Buyer1
    expect:
      term: '()@Seller'
      messages:
        - Buyer1 -> Buyer2
        - Buyer2 -> Buyer1 Me
        - Buyer2 -> Seller Me
        - Buyer1 -> Buyer2
        - Buyer2 -> Seller
        - Seller -> Buyer2
        - Buyer2 -> Seller Buy

  - id: paper/two-buyers-second-simulate
    about: Each process finds out at run time that the buyer is Buyer2.
    rules: [PTAbsProc, NAmIR, NAmIL, NSel]
    origin: paper
    source: journal Listing 1.4, p. 5; the results under `except` are generated
    operation: simulate
    program: |
      let price_lookup = fun title: Int@Seller. 30@Seller in
      let seller_service =
        Fun B::Proc. fun title: Int@B. fun buy_at_price: Int@B -> Bool@B.
          let x = com[fun X::Proc. Int@X] B Seller title in
          let y = com[fun X::Proc. Int@X] Seller B (price_lookup x) in
          if buy_at_price y then select B Seller Buy ()@Seller
          else select B Seller Quit ()@Seller
      in
      let bank_balance1 = 40@Buyer1 in
      let bank_balance2 = 50@Buyer2 in
      let less1 = fun a: Int@Buyer1. fun b: Int@Buyer1. true@Buyer1 in
      let less2 = fun a: Int@Buyer2. fun b: Int@Buyer2. true@Buyer2 in
      (fun title: Int@Buyer1.
        let x = com[fun X::Proc. Int@X] Buyer1 Buyer2 bank_balance1 in
        if less2 x bank_balance2 then
          select Buyer2 Buyer1 Me select Buyer2 Seller Me
          seller_service [Buyer2] (com[fun X::Proc. Int@X] Buyer1 Buyer2 title)
            (fun z: Int@Buyer2. less2 z bank_balance2)
        else
          select Buyer2 Buyer1 You select Buyer2 Seller Them
          seller_service [Buyer1] title (fun z: Int@Buyer1. less1 z bank_balance1))
      1895@Buyer1
    expect:
      network: 'Buyer1[bot] | Buyer2[bot] | Seller[()]'
      messages:
        - Buyer1 -> Buyer2
        - Buyer2 -> Buyer1 Me
        - Buyer2 -> Seller Me
        - Buyer1 -> Buyer2
        - Buyer2 -> Seller
        - Seller -> Buyer2
        - Buyer2 -> Seller Buy
    except:
      printed: {network: 'Seller[()] | Buyer1[fun buy_at_price: bot. let x: bot = sub[Buyer2, Seller] bot in sub[Seller, Buyer2] bot] | Buyer2[bot]', messages: [Buyer1 -> Buyer2, Buyer2 -> Buyer1 Me, Buyer2 -> Seller Me, Buyer1 -> Buyer2, Buyer2 -> Seller, Seller -> Buyer2, Buyer2 -> Seller Buy]}

  - id: paper/two-buyers-first-evaluate
    about: Buyer1 has the larger balance and buys the book.
    rules: [AppTAbs, Com, Sel]
    origin: paper
    source: journal Listing 1.4, p. 5
    operation: evaluate
    program: |
      let price_lookup = fun title: Int@Seller. 30@Seller in
      let seller_service =
        Fun B::Proc. fun title: Int@B. fun buy_at_price: Int@B -> Bool@B.
          let x = com[fun X::Proc. Int@X] B Seller title in
          let y = com[fun X::Proc. Int@X] Seller B (price_lookup x) in
          if buy_at_price y then select B Seller Buy ()@Seller
          else select B Seller Quit ()@Seller
      in
      let bank_balance1 = 60@Buyer1 in
      let bank_balance2 = 50@Buyer2 in
      let less1 = fun a: Int@Buyer1. fun b: Int@Buyer1. true@Buyer1 in
      let less2 = fun a: Int@Buyer2. fun b: Int@Buyer2. false@Buyer2 in
      (fun title: Int@Buyer1.
        let x = com[fun X::Proc. Int@X] Buyer1 Buyer2 bank_balance1 in
        if less2 x bank_balance2 then
          select Buyer2 Buyer1 Me select Buyer2 Seller Me
          seller_service [Buyer2] (com[fun X::Proc. Int@X] Buyer1 Buyer2 title)
            (fun z: Int@Buyer2. less2 z bank_balance2)
        else
          select Buyer2 Buyer1 You select Buyer2 Seller Them
          seller_service [Buyer1] title (fun z: Int@Buyer1. less1 z bank_balance1))
      1895@Buyer1
    expect:
      term: '()@Seller'
      messages:
        - Buyer1 -> Buyer2
        - Buyer2 -> Buyer1 You
        - Buyer2 -> Seller Them
        - Buyer1 -> Seller
        - Seller -> Buyer1
        - Buyer1 -> Seller Buy

  - id: paper/two-buyers-first-simulate
    about: Each process finds out at run time that the buyer is Buyer1.
    rules: [PTAbsProc, NAmIR, NAmIL, NSel]
    origin: paper
    source: journal Listing 1.4, p. 5; the results under `except` are generated
    operation: simulate
    program: |
      let price_lookup = fun title: Int@Seller. 30@Seller in
      let seller_service =
        Fun B::Proc. fun title: Int@B. fun buy_at_price: Int@B -> Bool@B.
          let x = com[fun X::Proc. Int@X] B Seller title in
          let y = com[fun X::Proc. Int@X] Seller B (price_lookup x) in
          if buy_at_price y then select B Seller Buy ()@Seller
          else select B Seller Quit ()@Seller
      in
      let bank_balance1 = 60@Buyer1 in
      let bank_balance2 = 50@Buyer2 in
      let less1 = fun a: Int@Buyer1. fun b: Int@Buyer1. true@Buyer1 in
      let less2 = fun a: Int@Buyer2. fun b: Int@Buyer2. false@Buyer2 in
      (fun title: Int@Buyer1.
        let x = com[fun X::Proc. Int@X] Buyer1 Buyer2 bank_balance1 in
        if less2 x bank_balance2 then
          select Buyer2 Buyer1 Me select Buyer2 Seller Me
          seller_service [Buyer2] (com[fun X::Proc. Int@X] Buyer1 Buyer2 title)
            (fun z: Int@Buyer2. less2 z bank_balance2)
        else
          select Buyer2 Buyer1 You select Buyer2 Seller Them
          seller_service [Buyer1] title (fun z: Int@Buyer1. less1 z bank_balance1))
      1895@Buyer1
    expect:
      network: 'Buyer1[bot] | Buyer2[bot] | Seller[()]'
      messages:
        - Buyer1 -> Buyer2
        - Buyer2 -> Buyer1 You
        - Buyer2 -> Seller Them
        - Buyer1 -> Seller
        - Seller -> Buyer1
        - Buyer1 -> Seller Buy
    except:
      printed: {network: 'Seller[()] | Buyer1[bot] | Buyer2[fun title: bot. fun buy_at_price: bot. let x: bot = sub[Buyer1, Seller] bot in sub[Seller, Buyer1] bot]', messages: [Buyer1 -> Buyer2, Buyer2 -> Buyer1 You, Buyer2 -> Seller Them, Buyer1 -> Seller, Seller -> Buyer1, Buyer1 -> Seller Buy]}

"""Small workflows, each with a leads-to property that holds only under its five weakly fair actions."""

CLAIMS = """\
type Claim
enum Step { filed, checked, assessed, approved, paid }
relation At(claim: Claim, step: Step), Urgent(claim: Claim)
action file { when not exists a, b, c. distinct(a, b, c) and At(a, _) and At(b, _) and At(c, _)  fresh c  add At(c, filed) }
action flag(c) { when At(c, filed)  add Urgent(c) }
action verify(c) { when At(c, filed)  set At(c, checked) }
action assess(c) { when At(c, checked)  set At(c, assessed) }
action approve(c) { when At(c, assessed)  set At(c, approved) }
action pay(c) { when At(c, approved)  set At(c, paid) }
action archive(c) { when At(c, paid)  del At(c, _), Urgent(c) }
fair weak verify, assess, approve, pay, archive
property ends: forall c. always (At(c, filed) -> eventually not At(c, _))"""

ORDERS = """\
type Order
enum Step { placed, picked, packed, shipped, delivered }
relation At(order: Order, step: Step)
action place { fresh o  add At(o, placed) }
action pick(o) { when At(o, placed)  set At(o, picked) }
action pack(o) { when At(o, picked)  set At(o, packed) }
action ship(o) { when At(o, packed)  set At(o, shipped) }
action deliver(o) { when At(o, shipped)  set At(o, delivered) }
action forget(o) { when At(o, delivered)  del At(o, _) }
fair weak pick, pack, ship, deliver, forget
property ends: forall o. always (At(o, placed) -> eventually At(o, delivered))"""

TICKETS = """\
type Ticket, Reply
enum Step { opened, assigned, answered, confirmed, closed }
relation At(ticket: Ticket, step: Step), Answers(reply: Reply, ticket: Ticket)
action report { fresh t  add At(t, opened) }
action assign(t) { when At(t, opened)  set At(t, assigned) }
action answer(t) { when At(t, assigned)  fresh r  add Answers(r, t)  set At(t, answered) }
action accept(t, r) { when At(t, answered) and Answers(r, t)  del Answers(r, t)  set At(t, confirmed) }
action close(t) { when At(t, confirmed)  set At(t, closed) }
action purge(t) { when At(t, closed)  del At(t, _) }
fair weak assign, answer, accept, close, purge
property ends: forall t. always (At(t, opened) -> eventually At(t, closed))"""

BY_NAME = {"claims": CLAIMS, "orders": ORDERS, "tickets": TICKETS}

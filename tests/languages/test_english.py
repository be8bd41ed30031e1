"""The English grammar, construction by construction. The sentences are model-written."""

import pytest
from grammars import arcs, meaning

# A sentence, and what its best analysis has: dependencies as `relation(head, dependent)`, roles as `predicate.role=x`.
ANALYSES = {
    "auxiliaries": [
        ("If it rains, we can stay.", "if.figure=stay; if.ground=rain"),
        ("The roof must have been leaking.", "aux(leaking, must); aux(leaking, been); must.theme=leak"),
        ("The road is being repaired.", "aux(repaired, is); aux:pass(repaired, being); repair.theme=road"),
        ("Anna doesn't eat meat.", "aux(eat, does); advmod(eat, n't); not.theme=eat"),
        ("You ought to apologize.", "apologize.agent=you"),
        ("You had better go now.", "aux(go, had); nsubj(go, You)"),
        ("Our neighbor got arrested.", "arrest.theme=neighbor"),
        ("We had better results last year.", "obj(had, results)"),
        ("Be careful!", "cop(careful, Be)"),
        ("Don't touch the wire!", "aux(touch, Do); obj(touch, wire)"),
        ("Let's go home.", "xcomp(Let, go); go.agent=we"),
    ],
    "copula": [
        ("My sister is a nurse.", "cop(nurse, is); nsubj(nurse, sister)"),
        ("I think the keys are in the car.", "ccomp(think, car); in.figure=key"),
        ("The problem is that nobody came.", "nsubj:outer(came, problem); cop(came, is)"),
        ("Our plan is to sell the house.", "nsubj:outer(sell, plan)"),
        ("Here is your ticket.", "nsubj(Here, ticket)"),
        ("It was Tom who stole the money.", "expl(Tom, It); steal.agent=Tom"),
    ],
    "inversion": [
        ("Has the train left?", "aux(left, Has); nsubj(left, train)"),
        ("Isn't the soup hot?", "cop(hot, Is); nsubj(hot, soup)"),
        ("Never have I seen such a mess.", "nsubj(seen, I); det:predet(mess, such)"),
        ("Had she known, she would have stayed.", "advcl(stayed, known)"),
        ('"We are late," said the driver.', "nsubj(said, driver); ccomp(said, late)"),
        ("On the hill stood a castle.", "nsubj(stood, castle)"),
        ("Beans I hate.", "obj(hate, Beans)"),
    ],
    "tags": [
        ("Anna left, didn't she?", "parataxis(left, did); nsubj(did, she)"),
        ("You can't swim, can you?", "parataxis(swim, can)"),
    ],
    "questions": [
        ("Who broke the window?", "nsubj(broke, Who)"),
        ("What did the children find?", "obj(find, What)"),
        ("Which film do you want to see?", "see.theme=film; see.agent=you"),
        ("Who do you think wrote the letter?", "nsubj(wrote, Who)"),
        ("What did she say that he bought?", "obj(bought, What)"),
        ("Why did the engine stop?", "advmod(stop, Why)"),
        ("How many eggs do we need?", "obj(need, eggs); advmod(many, How)"),
        ("How old is your son?", "nsubj(old, son)"),
        ("What is your name?", "nsubj(What, name)"),
        ("Where are the keys?", "nsubj(Where, keys)"),
        ("To whom did you send it?", "obl(send, whom)"),
        ("I wonder where she lives.", "ccomp(wonder, lives); advmod(lives, where)"),
        ("Tell me who she is.", "nsubj(who, she)"),
        ("She asked whether we had eaten.", "ccomp(asked, eaten)"),
        ("We don't know where to go.", "go.agent=we"),
    ],
    "objects": [
        ("Anna sent her brother a parcel.", "iobj(sent, brother); send.theme=parcel"),
        ("The winner was given a medal.", "give.recipient=winner; give.theme=medal"),
        ("She told me that the shop was closed.", "iobj(told, me); ccomp(told, closed)"),
        ("He turned off the light.", "compound:prt(turned, off); obj(turned, light)"),
        ("He turned it off.", "compound:prt(turned, off)"),
        ("We worked the sum out.", "compound:prt(worked, out)"),
        ("She switched the kettle on.", "compound:prt(switched, on)"),
        ("They elected him president.", "xcomp(elected, president)"),
        ("The news made us happy.", "happy.theme=we"),
    ],
    "noun-phrases": [
        ("The city council meeting ended.", "compound(council, city); compound(meeting, council)"),
        ("My uncle's wife's car broke down.", "nmod:poss(wife, uncle); nmod:poss(car, wife)"),
        ("The players' coach resigned.", "nmod:poss(coach, players)"),
        ("That coat is Anna's.", "cop(Anna, is)"),
        ("All the shops close in a few days.", "det:predet(shops, All); amod(days, few)"),
        ("We stayed at a five-star hotel.", "nummod(star, five); compound(hotel, star)"),
        ("She is a well-paid writer.", "amod(writer, paid); advmod(paid, well)"),
        ("Something strange happened.", "amod(Something, strange)"),
        ("Many of the guests left two hours ago.", "nsubj(left, Many); obl:unmarked(ago, hours)"),
        ("I like this type of chair.", "nmod(type, chair)"),
        ("Please sign the attached.", "det(attached, the)"),
        ("They have an in-house baker.", "compound(baker, house)"),
        ('The words "I am sorry" never came.', "nsubj(came, words); nsubj(sorry, I)"),
        ("We need (a) a table and (b) a chair.", "conj(table, chair)"),
        ("Grandmother baked a cake.", "nsubj(baked, Grandmother)"),
        ("The boy is ten years old.", "obl:unmarked(old, years)"),
        ("Dr. Smith arrived on Friday evening.", "nsubj(arrived, Smith); obl(arrived, evening)"),
        ("She was born on May 5, 1990.", "obl(born, 5); nmod:unmarked(5, May)"),
        ("He gave the money back.", "obj(gave, money)"),
        ("The bridge cost $3 million.", "obj(cost, $)"),
    ],
    "attachment": [
        ("The burglars took the jewels in the morning.", "obl(took, morning)"),
        ("We spent two weeks in Paris.", "obl(spent, Paris)"),
        ("He accepted responsibility for the accident.", "nmod(responsibility, accident)"),
        ("Tom hung the picture on the wall.", "obl(hung, wall)"),
        ("While Anna was mending the sock fell off her lap.", "nsubj(fell, sock)"),
        ("I saw him yesterday.", "see.time=yesterday"),
    ],
    "stranding": [
        ("What are you looking at?", "obl(looking, What); case(What, at)"),
        ("Which drawer did you put it in?", "obl(put, drawer)"),
        ("What is she afraid of?", "obl(afraid, What)"),
        ("The town I live in is small.", "acl:relcl(town, live); in.ground=town"),
        ("The man that we spoke to was helpful.", "acl:relcl(man, spoke); nsubj(helpful, man)"),
        ("Where did you come from?", "case(Where, from)"),
        ("The clown was laughed at.", "nsubj:pass(laughed, clown); obl(laughed, at)"),
    ],
    "relatives": [
        ("The woman who called you is here.", "call.agent=woman"),
        ("The cake that we baked was good.", "bake.theme=cake"),
        ("The song she says he wrote is long.", "write.theme=song"),
        ("I met a man whose dog bites.", "dog.possessor=man"),
        ("The house in which she lives is old.", "acl:relcl(house, lives)"),
        ("I remember the day we met.", "acl:relcl(day, met)"),
        ("He resigned, which surprised us.", "advcl:relcl(resigned, surprised)"),
        ("She ate what we cooked.", "cook.agent=we"),
        ("The letters sent by the bank were lost.", "acl(letters, sent); send.theme=letter"),
        ("The girl sitting by the door is my niece.", "acl(girl, sitting); sit.agent=girl"),
        ("The cart pushed into the yard broke.", "nsubj(broke, cart); acl(cart, pushed)"),
    ],
    "control-and-raising": [
        ("Anna promised Tom to stay.", "stay.agent=Anna"),
        ("Anna persuaded Tom to stay.", "stay.agent=Tom"),
        ("The captain orders his men to wait.", "wait.agent=man"),
        ("Anna asked him to wait.", "wait.agent=he"),
        ("Tom was forced to resign.", "resign.agent=Tom"),
        ("We saw him run.", "run.agent=he"),
        ("The baby seems to like milk.", "like.agent=baby"),
        ("It began to rain.", "expl(began, It)"),
        ("It is likely to snow.", "xcomp(likely, snow)"),
        ("We expect there to be a strike.", "xcomp(expect, be); nsubj(be, strike)"),
        ("She enjoys reading novels.", "read.agent=she"),
        ("He left without paying the bill.", "advcl(left, paying); pay.agent=he"),
        ("Swimming in the lake is dangerous.", "csubj(dangerous, Swimming)"),
    ],
    "infinitives": [
        ("This knot is hard to untie.", "untie.theme=knot"),
        ("The box is too heavy to lift.", "lift.theme=box"),
        ("She went out to buy bread.", "advcl(went, buy); buy.agent=she"),
        ("He shouted in order to wake her.", "advcl(shouted, wake)"),
        ("I need a book to read.", "read.theme=book"),
    ],
    "expletives": [
        ("It is odd that she left.", "expl(odd, It); csubj(odd, left)"),
        ("It is important for us to win.", "csubj(important, win)"),
        ("It surprised me that he came.", "csubj(surprised, came)"),
        ("It is said that the king died.", "expl(said, It)"),
        ("That he lied is obvious.", "csubj(obvious, lied)"),
        ("I find it difficult to sleep.", "expl(find, it); xcomp(find, difficult)"),
        ("There are two cats in the garden.", "expl(are, There); nsubj(are, cats)"),
        ("Is there any milk?", "nsubj(Is, milk)"),
        ("There seems to be a mistake.", "expl(seems, There); nsubj(be, mistake)"),
    ],
    "comparatives": [
        ("Anna is taller than her brother.", "obl(taller, brother)"),
        ("The test was more difficult than we expected.", "advcl(difficult, expected)"),
        ("Tom runs as fast as Anna does.", "advcl(fast, does)"),
        ("She was so tired that she slept.", "advcl(tired, slept)"),
        ("More than fifty people came.", "advmod(fifty, More)"),
    ],
    "coordination": [
        ("Anna, Tom and I are friends.", "conj(Anna, Tom); conj(Anna, I)"),
        ("She opened the door and left.", "conj(opened, left); leave.agent=she"),
        ("He has washed the car and fed the cat.", "conj(washed, fed); feed.agent=he"),
        ("Either Tom or Anna will call.", "cc:preconj(Tom, Either)"),
        ("They will either sell the house or rent it.", "cc:preconj(sell, either)"),
        ("We buy and sell furniture.", "buy.theme=furniture; sell.theme=furniture"),
        ("Tom writes and Anna translates novels.", "write.theme=novel; translate.theme=novel"),
        ("This is the book that Tom wrote and Anna translated.", "write.theme=book; translate.theme=book"),
    ],
    "ellipsis": [
        ("Tom ordered a salad and Anna a steak.", "orphan(Anna, steak); order.agent=Anna; order.theme=steak"),
        ("The rooms were small and the beds hard.", "hard.theme=bed"),
        ("Anna can swim, but Tom can't.", "conj(swim, ca); nsubj(ca, Tom); swim.agent=Tom"),
        ("Anna left, and so did Tom.", "conj(left, did); nsubj(did, Tom)"),
        ("I don't want to.", "xcomp(want, to)"),
    ],
    "reflexives": [
        ("The cat washed itself.", "obj(washed, itself)"),
        ("They blame each other.", "obj(blame, each)"),
        ("She built the house herself.", "obj(built, house)"),
    ],
}

# A frame, what makes a sentence of it, and what does not.
MINIMAL_PAIRS = [
    ("The children {}.", "sing", "sings"),
    ("Tom and Anna {} here.", "are", "is"),
    ("{} saw the film.", "They", "Them"),
    ("Anna thanked {}.", "me", "I"),
    ("She bought {}.", "a chair", "chair"),
    ("She bought {} tables.", "these", "this"),
    ("He gave me {} advice.", "some", "an"),
    ("{} man arrived.", "A tall", "Tall a"),
    ("Tom {}.", "devoured the cake", "devoured"),
    ("Tom {}.", "arrived", "arrived the cake"),
    ("Tom placed the vase{}.", " on the shelf", ""),
    ("The boy handed {}.", "the teacher a note", "the teacher"),
    ("Anna {}.", "relies on us", "relies"),
    ("We taught {} Greek.", "ourselves", "myself"),
    ("I like this {} of chair.", "kind", "leg"),
    ("Anna {} meat.", "does not eat", "not eats"),
    ("Anna {} meat.", "does not eat", "eats not"),
    ("Anna does not {} meat.", "eat", "eats"),
    ("Anna {} tired.", "is not", "does not be"),
    ("She {} left.", "may have", "has may"),
    ("She has {} the letter.", "written", "wrote"),
    ("She must {}.", "leave", "to leave"),
    ("{} the answer?", "Does she know", "Knows she"),
    ("What {}?", "did she buy", "she bought"),
    ("What did she {}?", "destroy", "destroy a hat"),
    ("I wonder what {}.", "she bought", "did she buy"),
    ("Who do you think {}?", "arrived", "that arrived"),
    ("What did you {}?", "say that he stole", "meet the man who stole"),
    ("What did Tom buy and Anna {}?", "sell", "arrive"),
    ("Anna left, {}?", "didn't she", "didn't they"),
    ("Anna has left, {} she?", "hasn't", "doesn't"),
    ("He threw {}.", "it away", "away it"),
    ("She {}.", "opened the door slowly", "opened slowly the door"),
    ("The men who {} here are kind.", "live", "lives"),
    ("This is the house at {} she arrived.", "which", "that"),
    ("She hoped {}.", "to arrive", "arrive"),
    ("She enjoys {} novels.", "writing", "write"),
    ("There {} to be a problem.", "seems", "tries"),
    ("We {} there to be a strike.", "expected", "persuaded"),
    ("There {} two cats.", "are", "is"),
    ("The girl hurt {}.", "herself", "themselves"),
    ("We tried to defend {}.", "ourselves", "himself"),
    ("Tom told us to defend {}.", "ourselves", "herself"),
    ("{} arrived.", "She", "Herself"),
    ("She met {} yesterday.", "the boys whose teacher is ill", "the boys whose teacher are ill"),
    ("She left because {}.", "it rained", "rained"),
    ("She sings and {} songs.", "writes", "write"),
]


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [pytest.param(*case, id=f"{kind}: {case[0]}") for kind, cases in ANALYSES.items() for case in cases],
)
def test_best_analysis(english, sentence, expected):
    result = english.parse(sentence)
    assert result.status == "complete"
    assert set(expected.split("; ")) <= arcs(result.best) | meaning(result.best.net)


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("There is a problem, isn't there?", "parataxis(is, is)"),
        ("Tom bought a toy for Anna to give to the baby.", "give.agent=Anna; give.theme=toy"),
        ("I met the man with the brother of whose colleague Anna danced.", "acl:relcl(man, danced)"),
    ],
)
def test_a_rare_construction_is_found_by_the_wider_beam(english, sentence, expected):
    analyses = english.parse(sentence, n=20).analyses
    assert any(set(expected.split("; ")) <= arcs(each) | meaning(each.net) for each in analyses if not each.relaxed)


@pytest.mark.parametrize(("frame", "good", "starred"), MINIMAL_PAIRS)
def test_minimal_pair(english, frame, good, starred):
    assert english.parse(frame.format(good)).status == "complete"
    assert english.parse(frame.format(starred)).status != "complete"


@pytest.mark.parametrize(
    ("sentence", "constraint"),
    [
        ("The children sings.", "agreement"),
        ("Them saw the film.", "case"),
        ("She bought chair.", "determiner"),
        ("Tom devoured.", "missing-argument"),
        ("Sounds good to me.", "subject-drop"),
        ("Great food and friendly staff!", "verbless"),
    ],
)
def test_a_fault_is_named(english, sentence, constraint):
    assert [each.constraint for each in english.parse(sentence).best.relaxed] == [constraint]

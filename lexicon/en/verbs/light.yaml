# The commonest verbs of many frames, most of them light or phrasal. Model-written.
words:
  bring:
    - ditransitive to-obj locative sem=transfer
    - transitive particle-up particle-back particle-in particle-out particle-down particle-about particle-on
      particle-along particle-together particle-over particle-forward particle-off particle-around prt! sem=transfer
    - transitive to-inf-object xcomp! sem=act likelihood=0.03
  come:
    - intransitive locative from-obj to-obj with-obj existential particle-back particle-in particle-out particle-up
      particle-on particle-over particle-down particle-along particle-around particle-across particle-by particle-off
      particle-through particle-together particle-forward particle-away particle-apart particle-about measure sem=motion
    - intransitive raising predicative xcomp! sem=change likelihood=0.2
    - intransitive bare-inf ing-clause obj! sem=motion likelihood=0.1
    - intransitive across-obj as-obj sem=perception likelihood=0.1
  do:
    - transitive obj? with-obj to-obj for-obj about-obj without-obj sem=act obj=abstract|artifact|body-part|food|place
    - ditransitive iobj! sem=act likelihood=0.1
    - transitive obj? particle-up particle-over particle-away particle-in with-obj prt! sem=act likelihood=0.05
  get:
    - ditransitive from-obj for-obj sem=transfer
    - intransitive predicative passive-participle raising xcomp! sem=change
    - intransitive locative! sem=motion
    - intransitive particle-up particle-out particle-back particle-in particle-off particle-on particle-away
      particle-along particle-by particle-around particle-together particle-down particle-over particle-through
      particle-ahead with-obj to-obj of-obj prt! sem=motion
    - transitive to-inf-object ing-object participle-object object-predicative xcomp! sem=act
    - transitive locative! sem=motion likelihood=0.3
    - transitive particle-back particle-out particle-off particle-up particle-down particle-in particle-on
      particle-together particle-across prt! sem=transfer likelihood=0.3
    - intransitive ing-clause obj! sem=change likelihood=0.1
  give:
    - ditransitive to-obj sem=transfer
    - transitive obj? particle-up particle-in particle-away particle-back particle-out particle-off particle-over to-obj
      on-obj prt! sem=transfer
    - intransitive particle-up ing-clause obj! prt! sem=change likelihood=0.1
    - intransitive to-obj sem=transfer likelihood=0.05
  go:
    - intransitive locative measure particle-on particle-out particle-off particle-up particle-down particle-back
      particle-away particle-ahead particle-over particle-around particle-through particle-by particle-along particle-in
      particle-forward particle-together sem=motion
    - intransitive raising xcomp! sem=state
    - intransitive predicative xcomp! sem=change likelihood=0.3
    - intransitive ing-clause bare-inf obj! sem=motion likelihood=0.3
    - intransitive particle-on ing-clause to-inf with-obj about-obj prt! sem=act likelihood=0.3
    - intransitive for-obj with-obj through-obj about-obj without-obj sem=act likelihood=0.3
  have:
    - transitive sem=state
    - transitive bare-inf-object ing-object participle-object object-predicative to-inf-object xcomp! sem=act
    - intransitive raising xcomp! sem=state
    - transitive particle-on particle-back particle-over particle-out prt! sem=state likelihood=0.1
  hold:
    - transitive locative that-clause seldom-clause sem=contact
    - transitive obj? particle-on particle-up particle-back particle-out particle-off particle-down particle-together
      to-obj for-obj prt! sem=contact
    - transitive object-predicative raising-object xcomp! sem=cognition likelihood=0.1
    - intransitive predicative to-obj sem=state likelihood=0.1
  keep:
    - transitive locative from-obj for-obj to-obj sem=state
    - intransitive raising-ing predicative xcomp! sem=state
    - transitive object-predicative object-predicative-noun ing-object participle-object xcomp! sem=state
    - transitive obj? particle-up particle-on particle-out particle-away particle-off particle-down particle-back
      particle-together with-obj from-obj prt! sem=state
    - intransitive particle-on ing-clause obj! prt! sem=state likelihood=0.2
  let:
    - transitive bare-inf-object xcomp! sem=act
    - transitive obj? particle-down particle-in particle-out particle-off particle-up particle-on particle-through prt!
      sem=act likelihood=0.2
    - transitive locative! sem=act likelihood=0.05
    - intransitive bare-inf obj! of-obj sem=act likelihood=0.05
  look:
    - intransitive at-obj for-obj into-obj after-obj to-obj like-obj locative sem=perception
    - intransitive predicative predicative-noun raising xcomp! sem=state
    - intransitive as-if-clause obj! sem=state
    - transitive particle-up particle-over prt! sem=perception subj=agent
    - intransitive particle-forward particle-out particle-up particle-down particle-back particle-around particle-away
      particle-ahead particle-over particle-on to-obj for-obj at-obj on-obj prt! sem=perception
  make:
    - ditransitive of-obj from-obj into-obj for-obj with-obj sem=creation
    - transitive bare-inf-object object-predicative object-predicative-noun participle-object xcomp! clausal-subject
      sem=change
    - transitive obj? particle-up particle-out particle-off particle-over for-obj of-obj with-obj prt! sem=creation
    - intransitive predicative xcomp! that-clause sem=act likelihood=0.5
    - transitive locative! sem=motion likelihood=0.1
    - intransitive for-obj! sem=motion likelihood=0.05
  put:
    - transitive locative! sem=motion
    - transitive particle-on particle-off particle-up particle-down particle-out particle-away particle-back
      particle-together particle-in particle-aside particle-forward particle-through prt! sem=motion
    - intransitive particle-up with-obj! prt! sem=emotion subj=agent likelihood=0.2
    - transitive particle-off ing-clause prt! sem=act likelihood=0.05
  run:
    - intransitive locative measure for-obj into-obj particle-away particle-out particle-off particle-around particle-up
      particle-down particle-over particle-back particle-by of-obj sem=motion
    - transitive locative particle-down particle-over particle-up particle-off sem=act
    - intransitive predicative xcomp! sem=change likelihood=0.1
  set:
    - transitive locative? for-obj sem=motion
    - transitive obj? particle-up particle-out particle-off particle-aside particle-down particle-back particle-in
      particle-apart for-obj prt! sem=act
    - transitive object-predicative to-inf-object ing-object xcomp! sem=change likelihood=0.2
    - intransitive particle-out to-inf about-obj sem=change likelihood=0.2
  take:
    - transitive locative from-obj to-obj sem=transfer
    - transitive obj? particle-off particle-out particle-up particle-over particle-on particle-away particle-back
      particle-down particle-in particle-apart particle-along particle-aside from-obj prt! sem=transfer
    - ditransitive to-inf-object clausal-subject sem=state likelihood=0.3
    - transitive as-predicative raising-object object-predicative for-obj sem=cognition likelihood=0.1
    - intransitive after-obj to-obj sem=state likelihood=0.03
  turn:
    - transitive seldom-object locative into-obj to-obj particle-around particle-back particle-away particle-over
      sem=motion
    - transitive obj? particle-on particle-off particle-up particle-down particle-in particle-out particle-over prt!
      sem=change
    - intransitive particle-out raising predicative predicative-noun xcomp! prt! sem=state
    - impersonal particle-out that-clause obj! prt! sem=state
    - intransitive predicative predicative-noun xcomp! sem=change likelihood=0.3
    - transitive object-predicative xcomp! sem=change likelihood=0.05

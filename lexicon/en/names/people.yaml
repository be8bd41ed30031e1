# Given names, surnames, titles and names of peoples. Model-written.
words:
  Abby: name sem=human Gender=Fem
  Abrams: name sem=human
  Adam: name sem=human Gender=Masc
  Adams: name sem=human
  Afghan: name demonym sem=human
  African: name demonym sem=human
  Ahmed: name sem=human Gender=Masc
  Alan: name sem=human Gender=Masc
  Albert: name sem=human Gender=Masc
  Alex: name sem=human
  Alexander: name sem=human Gender=Masc
  Ali: name sem=human Gender=Masc
  Alice: name sem=human Gender=Fem
  Allen: name sem=human
  Amanda: name sem=human Gender=Fem
  American: name demonym sem=human
  Amy: name sem=human Gender=Fem
  Anderson: name sem=human
  Andrew: name sem=human Gender=Masc
  Andy: name sem=human Gender=Masc
  Angela: name sem=human Gender=Fem
  Ann: name sem=human Gender=Fem
  Anna: name sem=human Gender=Fem
  Anne: name sem=human Gender=Fem
  Anthony: name sem=human Gender=Masc
  Antonio: name sem=human Gender=Masc
  Arab: name demonym sem=human
  Aristotle: name sem=human Gender=Masc
  Arthur: name sem=human Gender=Masc
  Ashley: name sem=human Gender=Fem
  Asian: name demonym sem=human
  Australian: name demonym sem=human
  Baker: name sem=human
  Barbara: name sem=human Gender=Fem
  Bart: name sem=human Gender=Masc
  Ben: name sem=human Gender=Masc
  Benjamin: name sem=human Gender=Masc
  Beth: name sem=human Gender=Fem
  Betty: name sem=human Gender=Fem
  Bill: name sem=human Gender=Masc
  Billy: name sem=human Gender=Masc
  Bob: name sem=human Gender=Masc
  Brazilian: name demonym sem=human
  Brenda: name sem=human Gender=Fem
  Brian: name sem=human Gender=Masc
  Briton: name demonym sem=human
  Brown: name sem=human
  Browne: name sem=human
  Bruce: name sem=human Gender=Masc
  Buddhist: name demonym sem=human
  Bush: name sem=human
  Caesar: name sem=human Gender=Masc
  Campbell: name sem=human
  Canadian: name demonym sem=human
  Capt.: name title sem=human
  Carl: name sem=human Gender=Masc
  Carla: name sem=human Gender=Fem
  Carlos: name sem=human Gender=Masc
  Carol: name sem=human Gender=Fem
  Catherine: name sem=human Gender=Fem
  Catholic: name demonym sem=human
  Charles: name sem=human Gender=Masc
  Charlie: name sem=human Gender=Masc
  Charlotte: name sem=human Gender=Fem
  Chris: name sem=human
  Christian: name demonym sem=human
  Christine: name sem=human Gender=Fem
  Christopher: name sem=human Gender=Masc
  Chuck: name sem=human Gender=Masc
  Churchill: name sem=human
  Cindy: name sem=human Gender=Fem
  Claire: name sem=human Gender=Fem
  Clara: name sem=human Gender=Fem
  Clark: name sem=human
  Cliff: name sem=human Gender=Masc
  Clinton: name sem=human
  Col.: name title sem=human
  Cooper: name sem=human
  Craig: name sem=human Gender=Masc
  Cuban: name demonym sem=human
  Cynthia: name sem=human Gender=Fem
  Dad: name sem=human Gender=Masc
  Daddy: name sem=human Gender=Masc
  Daisy: name sem=human Gender=Fem
  Dan: name sem=human Gender=Masc
  Dana: name sem=human
  Daniel: name sem=human Gender=Masc
  Darwin: name sem=human
  Dave: name sem=human Gender=Masc
  David: name sem=human Gender=Masc
  Davis: name sem=human
  Dawn: name sem=human Gender=Fem
  Deborah: name sem=human Gender=Fem
  Democrat: name demonym sem=human
  Dennis: name sem=human Gender=Masc
  Diana: name sem=human Gender=Fem
  Diane: name sem=human Gender=Fem
  Don: name sem=human Gender=Masc
  Donald: name sem=human Gender=Masc
  Donna: name sem=human Gender=Fem
  Dorothy: name sem=human Gender=Fem
  Dr: name title sem=human
  Dr.: name title sem=human
  Ed: name sem=human Gender=Masc
  Edward: name sem=human Gender=Masc
  Edwards: name sem=human
  Egyptian: name demonym sem=human
  Einstein: name sem=human Gender=Masc
  Elena: name sem=human Gender=Fem
  Elizabeth: name sem=human Gender=Fem
  Ellen: name sem=human Gender=Fem
  Emily: name sem=human Gender=Fem
  Emma: name sem=human Gender=Fem
  Eric: name sem=human Gender=Masc
  European: name demonym sem=human
  Eva: name sem=human Gender=Fem
  Eve: name sem=human Gender=Fem
  Father: name sem=human Gender=Masc
  Felix: name sem=animal
  Fido: name sem=animal
  Frank: name sem=human Gender=Masc
  Fred: name sem=human Gender=Masc
  Garcia: name sem=human
  Gary: name sem=human Gender=Masc
  Gen.: name title sem=human
  George: name sem=human Gender=Masc
  German: name demonym sem=human
  Gloria: name sem=human Gender=Fem
  God: name sem=human
  Gov.: name title sem=human
  Grace: name sem=human Gender=Fem
  Grandfather: name sem=human Gender=Masc
  Grandma: name sem=human Gender=Fem
  Grandmother: name sem=human Gender=Fem
  Grandpa: name sem=human Gender=Masc
  Granny: name sem=human Gender=Fem
  Grant: name sem=human Gender=Masc
  Greek: name demonym sem=human
  Greg: name sem=human Gender=Masc
  Gregory: name sem=human Gender=Masc
  Hannah: name sem=human Gender=Fem
  Hans: name sem=human Gender=Masc
  Harris: name sem=human
  Harry: name sem=human Gender=Masc
  Heather: name sem=human Gender=Fem
  Helen: name sem=human Gender=Fem
  Henry: name sem=human Gender=Masc
  Hindu: name demonym sem=human
  Holly: name sem=human Gender=Fem
  Hope: name sem=human Gender=Fem
  Howard: name sem=human Gender=Masc
  Hugh: name sem=human Gender=Masc
  Ian: name sem=human Gender=Masc
  Indian: name demonym sem=human
  Iranian: name demonym sem=human
  Iraqi: name demonym sem=human
  Irene: name sem=human Gender=Fem
  Iris: name sem=human Gender=Fem
  Israeli: name demonym sem=human
  Italian: name demonym sem=human
  Ivan: name sem=human Gender=Masc
  Jack: name sem=human Gender=Masc
  Jackson: name sem=human
  Jacob: name sem=human Gender=Masc
  James: name sem=human Gender=Masc
  Jamie: name sem=human
  Jane: name sem=human Gender=Fem
  Janet: name sem=human Gender=Fem
  Jason: name sem=human Gender=Masc
  Jeff: name sem=human Gender=Masc
  Jeffrey: name sem=human Gender=Masc
  Jennifer: name sem=human Gender=Fem
  Jerry: name sem=human Gender=Masc
  Jessica: name sem=human Gender=Fem
  Jesus: name sem=human Gender=Masc
  Jew: name demonym sem=human
  Jill: name sem=human Gender=Fem
  Jim: name sem=human Gender=Masc
  Joan: name sem=human Gender=Fem
  Joe: name sem=human Gender=Masc
  John: name sem=human Gender=Masc
  Johnny: name sem=human Gender=Masc
  Johnson: name sem=human
  Jonathan: name sem=human Gender=Masc
  Jones: name sem=human
  Jose: name sem=human Gender=Masc
  Joseph: name sem=human Gender=Masc
  Joshua: name sem=human Gender=Masc
  Joy: name sem=human Gender=Fem
  Juan: name sem=human Gender=Masc
  Judy: name sem=human Gender=Fem
  Julia: name sem=human Gender=Fem
  Julie: name sem=human Gender=Fem
  Justin: name sem=human Gender=Masc
  Karen: name sem=human Gender=Fem
  Kate: name sem=human Gender=Fem
  Katherine: name sem=human Gender=Fem
  Kathleen: name sem=human Gender=Fem
  Katie: name sem=human Gender=Fem
  Kay: name sem=human Gender=Fem
  Keith: name sem=human Gender=Masc
  Kelly: name sem=human
  Ken: name sem=human Gender=Masc
  Kennedy: name sem=human
  Kenneth: name sem=human Gender=Masc
  Kevin: name sem=human Gender=Masc
  Kim: name sem=human
  Korean: name demonym sem=human
  Kurd: name demonym sem=human
  Larry: name sem=human Gender=Masc
  Laura: name sem=human Gender=Fem
  Lauren: name sem=human Gender=Fem
  Lee: name sem=human
  Leo: name sem=human Gender=Masc
  Leslie: name sem=human
  Lewis: name sem=human
  Lily: name sem=human Gender=Fem
  Lincoln: name sem=human
  Linda: name sem=human Gender=Fem
  Lisa: name sem=human Gender=Fem
  Liz: name sem=human Gender=Fem
  Lopez: name sem=human
  Louis: name sem=human Gender=Masc
  Louise: name sem=human Gender=Fem
  Lt.: name title sem=human
  Lucy: name sem=human Gender=Fem
  Luke: name sem=human Gender=Masc
  Marco: name sem=human Gender=Masc
  Margaret: name sem=human Gender=Fem
  Maria: name sem=human Gender=Fem
  Marie: name sem=human Gender=Fem
  Mario: name sem=human Gender=Masc
  Mark: name sem=human Gender=Masc
  Martha: name sem=human Gender=Fem
  Martin: name sem=human Gender=Masc
  Mary: name sem=human Gender=Fem
  Matt: name sem=human Gender=Masc
  Matthew: name sem=human Gender=Masc
  Max: name sem=human Gender=Masc
  Meg: name sem=human Gender=Fem
  Megan: name sem=human Gender=Fem
  Melissa: name sem=human Gender=Fem
  Mexican: name demonym sem=human
  Michael: name sem=human Gender=Masc
  Michelle: name sem=human Gender=Fem
  Mike: name sem=human Gender=Masc
  Miller: name sem=human
  Miss: name title sem=human Gender=Fem
  Mohammed: name sem=human Gender=Masc
  Molly: name sem=human Gender=Fem
  Mom: name sem=human Gender=Fem
  Mommy: name sem=human Gender=Fem
  Monica: name sem=human Gender=Fem
  Moore: name sem=human
  Morgan: name sem=human
  Moses: name sem=human Gender=Masc
  Mother: name sem=human Gender=Fem
  Mozart: name sem=human
  Mr: name title sem=human Gender=Masc
  Mr.: name title sem=human Gender=Masc
  Mrs: name title sem=human Gender=Fem
  Mrs.: name title sem=human Gender=Fem
  Ms: name title sem=human Gender=Fem
  Ms.: name title sem=human Gender=Fem
  Muhammad: name sem=human Gender=Masc
  Mum: name sem=human Gender=Fem
  Murphy: name sem=human
  Muslim: name demonym sem=human
  Nancy: name sem=human Gender=Fem
  Napoleon: name sem=human Gender=Masc
  Natalie: name sem=human Gender=Fem
  Nathan: name sem=human Gender=Masc
  Nazi: name demonym sem=human
  Nelson: name sem=human
  Newton: name sem=human
  Nicholas: name sem=human Gender=Masc
  Nick: name sem=human Gender=Masc
  Nicole: name sem=human Gender=Fem
  Nina: name sem=human Gender=Fem
  Nixon: name sem=human
  Obama: name sem=human
  Oliver: name sem=human Gender=Masc
  Olivia: name sem=human Gender=Fem
  Omar: name sem=human Gender=Masc
  Oscar: name sem=human Gender=Masc
  Pakistani: name demonym sem=human
  Palestinian: name demonym sem=human
  Pamela: name sem=human Gender=Fem
  Pat: name sem=human
  Patricia: name sem=human Gender=Fem
  Patrick: name sem=human Gender=Masc
  Paul: name sem=human Gender=Masc
  Paula: name sem=human Gender=Fem
  Penny: name sem=human Gender=Fem
  Peter: name sem=human Gender=Masc
  Philip: name sem=human Gender=Masc
  Pierre: name sem=human Gender=Masc
  Plato: name sem=human Gender=Masc
  Prof.: name title sem=human
  Protestant: name demonym sem=human
  Rachel: name sem=human Gender=Fem
  Ralph: name sem=human Gender=Masc
  Ray: name sem=human Gender=Masc
  Raymond: name sem=human Gender=Masc
  Reagan: name sem=human
  Rebecca: name sem=human Gender=Fem
  Rep.: name title sem=human
  Republican: name demonym sem=human
  Rev.: name title sem=human
  Rex: name sem=animal
  Richard: name sem=human Gender=Masc
  Rick: name sem=human Gender=Masc
  Rob: name sem=human Gender=Masc
  Robert: name sem=human Gender=Masc
  Roberts: name sem=human
  Robin: name sem=human
  Robinson: name sem=human
  Roger: name sem=human Gender=Masc
  Roman: name demonym sem=human
  Ron: name sem=human Gender=Masc
  Ronald: name sem=human Gender=Masc
  Rose: name sem=human Gender=Fem
  Rover: name sem=animal
  Roy: name sem=human Gender=Masc
  Ruby: name sem=human Gender=Fem
  Russian: name demonym sem=human
  Ruth: name sem=human Gender=Fem
  Ryan: name sem=human Gender=Masc
  Sally: name sem=human Gender=Fem
  Sam: name sem=human
  Samantha: name sem=human Gender=Fem
  Samuel: name sem=human Gender=Masc
  Sandra: name sem=human Gender=Fem
  Sandy: name sem=human
  Sara: name sem=human Gender=Fem
  Sarah: name sem=human Gender=Fem
  Scott: name sem=human Gender=Masc
  Sen.: name title sem=human
  Sgt.: name title sem=human
  Shakespeare: name sem=human Gender=Masc
  Sharon: name sem=human Gender=Fem
  Shiite: name demonym sem=human
  Simon: name sem=human Gender=Masc
  Smith: name sem=human
  Socrates: name sem=human Gender=Masc
  Sophia: name sem=human Gender=Fem
  Sophie: name sem=human Gender=Fem
  St.: name title sem=human
  Stephanie: name sem=human Gender=Fem
  Stephen: name sem=human Gender=Masc
  Steve: name sem=human Gender=Masc
  Steven: name sem=human Gender=Masc
  Sue: name sem=human Gender=Fem
  Sunni: name demonym sem=human
  Susan: name sem=human Gender=Fem
  Syrian: name demonym sem=human
  Taylor: name sem=human
  Ted: name sem=human Gender=Masc
  Terry: name sem=human
  Thomas: name sem=human Gender=Masc
  Thompson: name sem=human
  Tim: name sem=human Gender=Masc
  Timothy: name sem=human Gender=Masc
  Tina: name sem=human Gender=Fem
  Tom: name sem=human Gender=Masc
  Tommy: name sem=human Gender=Masc
  Tony: name sem=human Gender=Masc
  Tracy: name sem=human
  Trump: name sem=human
  Turk: name demonym sem=human
  Victor: name sem=human Gender=Masc
  Victoria: name sem=human Gender=Fem
  Vince: name sem=human Gender=Masc
  Violet: name sem=human Gender=Fem
  Walker: name sem=human
  Walter: name sem=human Gender=Masc
  Wendy: name sem=human Gender=Fem
  Will: name sem=human Gender=Masc
  William: name sem=human Gender=Masc
  Williams: name sem=human
  Wilson: name sem=human
  Wright: name sem=human

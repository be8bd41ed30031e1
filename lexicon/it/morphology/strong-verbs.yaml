# Verbs that differ from their conjugation in their stems alone. A key with a hyphen is a whole family. Model-written.
paradigms:
  ere-strong:
    parent: ere
    parts: PERF PART
    forms:
      past: PERF+i ROOT+esti PERF+e ROOT+emmo ROOT+este PERF+ero
    irregular:
      # A dental gives way to -s-.
      -adere: as as
      ledere: les les
      -chiedere: chies chiest
      -idere: is is
      -odere: os os
      -udere: us us
      -ardere: ars ars
      -ordere: ors ors
      -endere: es es
      -ondere: os ost
      -fondere: fus fus
      -tondere: tos tos
      -tundere: tus tus
      -pandere: pans pans/pant
      -scindere: sciss sciss
      -mettere: mis mess
      -cutere: cuss cuss
      # So does a palatal.
      -angere: ans ant
      -engere: ens ent
      -egnere: ens ent
      -ingere: ins int
      -stringere: strins strett
      -ungere: uns unt
      -inguere: ins int
      -vincere: vins vint
      -argere: ars ars
      -ergere: ers ers
      ergere: ers ert
      adergere: aders adert
      restringere: restrins ristrett
      -orgere: ors ort
      -urgere: urs urt
      -torcere: tors tort
      -olgere: ols olt
      -ulgere: uls ult
      -fulgere: fuls fuls
      -eggere: ess ett
      -iggere: iss itt
      -figgere: fiss fitt
      affiggere: affiss affiss
      infiggere: infiss infiss/infitt
      crocifiggere: crocifiss crocifiss
      prefiggere: prefiss prefiss
      -uggere: uss utt
      -rigere: ress rett
      -ligere: less lett
      -digere: dass datt
      # The rest.
      -correre: cors cors
      -scrivere: scriss scritt
      -primere: press press
      -dimere: dens dent
      -sumere: suns sunt
      -solvere: sols solt
      -pellere: puls puls
      -cellere: cels cels
      -vellere: vels velt
      -rompere: rupp rott
      -conoscere: conobb conosciut
      -crescere: crebb cresciut
      -nascere: nacqu nat
  ere-either-past:  # a strong past beside the weak one
    parent: ere
    parts: PERF PART
    forms:
      past: PERF+i/= = PERF+e/= = = PERF+ero/=
    irregular:
      -perdere: pers pers/perdut
      concedere: concess concess/concedut
      succedere: success success/succedut
      retrocedere: retrocess retrocess/retrocedut
      -nettere: ness ness
      -flettere: fless fless
      riflettere: rifless rifless/riflettut
      -sistere: _ sistit
      -volvere: vols volut
      secernere: _ secret
      propendere: propes propens
      esigere: _ esatt
      transigere: _ transatt
  ere-contracted-future:
    parent: ere-strong
    parts: PERF PART FUT
    irregular:
      -cadere: cadd cadut cadr
      -vedere: vid vist/vedut vedr
      -prevedere: previd previst prevedr/preveder
      -vvedere: vvid vvist/vvedut vveder/vvedr
      -vivere: viss vissut vivr
      sopravvivere: sopravviss sopravvissut sopravvivr/sopravviver
  ere-godere:
    parent: ere
    irregular: {-godere: godut godr}

  ere-irregular:
    parent: ere-strong
    parts: ONE TWO WE PERF PART FUT
    irregular:
      -tenere: teng tien ten tenn tenut terr
      -manere: mang man man mas mast marr
      -valere: valg val val vals vals varr
      -dolere: dolg duol dol/dogl dols dolut dorr
      -parere: pai par pa parv pars parr
      -iacere: iacci iac iacc/iac iacqu iaciut iacer
      -tacere: tacci tac tacc tacqu taciut tacer
      -piovere: piov piov piov piovv piovut piover
      -spegnere: speng spegn spegn spens spent spegner
  ere-diphthong:  # uo is o wherever it loses the stress
    parent: ere-strong
    parts: ROOT ONE WE PERF PART FUT
    irregular:
      -muovere: muov/mov muov muov/mov moss moss muover/mover
      -cuotere: cuot/cot cuot cuot/cot coss coss cuoter/coter
      -cuocere: cuoc/coc cuoci cuoc/coc coss cott cuocer/cocer
      nuocere: nuoc/noc nuocci/nocci nuoc/noc nocqu nociut/nuociut nuocer/nocer
  ere-gliere:
    parent: ere-strong
    stems: {ONE: {gli$: lg}, WE: {i$: ""}}
    forms:
      present: = WE+i = = = =
      imperative: WE+i = =
    irregular:
      -ogliere: ols olt
      -egliere: els elt
  ere-sedere:
    parent: ere
    parts: ONE TWO FUT
    irregular:
      -sedere: sied/segg sied sieder/seder
  ere-compiere:
    parent: ere
    endings: mpiere
    stems: {WE: {i$: ""}, PART: ut}
    forms:
      present: = WE+i = = WE+ite/= =
      imperfect: WE+ivo/= WE+ivi/= WE+iva/= WE+ivamo/= WE+ivate/= WE+ivano/=
      past: WE+ii/-ei WE+isti/= WE+ì/-é WE+immo/= WE+iste/= WE+irono/-erono
      future: WE+irò/= WE+irai/= WE+irà/= WE+iremo/= WE+irete/= WE+iranno/=
      conditional: WE+irei/= WE+iresti/= WE+irebbe/= WE+iremmo/= WE+ireste/= WE+irebbero/=
      imperfect-subjunctive: WE+issi/= WE+isse/= WE+issimo/= WE+iste/= WE+issero/=
      imperative: WE+i = WE+ite/=

  contracted:  # the infinitive has lost a syllable that the other forms keep
    parent: ere-strong
    parts: ROOT ONE TWO WE PERF PART FUT SHORT
    irregular:
      -porre: pon pong pon pon pos post porr por
      -durre: duc duc duc duc duss dott durr dur
      -trarre: tra tragg tra tra trass tratt trarr trar
      bere: bev bev bev bev bevv bevut berr ber
      ribere: ribev ribev ribev ribev ribevv ribevut riberr riber

  ire-irregular:
    parent: ire
    parts: ONE TWO WE PART FUT
    irregular:
      salire: salg sal sal = =
      -ssalire: ssalg ssal ssal = =
      risalire: risalg risal risal = =
      morire: muoi muor mor mort morir/morr
      -emorire: emuoi emuor emor emort emorir/emorr
      udire: od od = = udir/udr
      riudire: riod riod = = =
      -uscire: esc esc = = =
      -cucire: cuci cuc = = =
      sdrucire: sdruci/= sdruc/= = = =
      seppellire: = = = sepolt/= =
      disseppellire: = = = dissepolt/= =
  ire-riempire:
    parent: ire
    endings: empire compire
    stems: {ONE: i}
    forms:
      gerund: -iendo
      present-participle: -iente -ienti
      present: = -i -ie = = =
      imperative: -i = =
      past-participle: =/-iuto =/-iuta =/-iuti =/-iute
  ire-strong:
    parent: ire
    parts: ONE TWO PERF PART
    forms:
      past: =/PERF+i = =/PERF+e = = =/PERF+ero
    irregular:
      aprire: apr apr apers apert
      riaprire: riapr riapr riapers riapert
      -coprire: copr copr copers copert
      -ffrire: ffr ffr ffers ffert
      -pparire: ppai/= ppar/= pparv ppars
      -comparire: compai/= compar/= comparv compars
      trasparire: traspai/= traspar/= trasparv traspars/=
      disparire: dispai/= dispar/= disparv dispars
      sparire: = = sparv =
      -costruire: = = costruss =
      profferire: = = proffers proffert/=
      inferire: = = infers infert/=
  ire-venire:
    parent: ire
    parts: ONE TWO PERF PART FUT
    irregular: {-venire: veng vien venn venut verr}
    forms:
      present-participle: -iente/-ente -ienti/-enti
      present: = = =/~TWO = = =
      past: PERF+i = PERF+e = = PERF+ero

# Verbs with a particle. Meanings, priors and cues are model-written.
kind: verb-particle
idioms:
  buttare giù QUALCOSA: abbattere-abbozzare-o-avvilire(subject, QUALCOSA); prior 0.6; literal finestra balcone scala palla sasso ponte terrazzo piano vaso dirupo chiave tetto spingere burrone cadere torre oggetto; cues idea riga appunto bozza morale notizia testo lettera progetto boccone depresso schizzo
  mettere dentro QUALCUNO: incarcerare(subject, QUALCUNO); prior 0.4; literal scatola borsa cassetto valigia zaino frigo forno armadio busta sacco pentola macchina vaso libro barattolo panno pioggia chiave tasca vestito; cues polizia ladro carabiniere arrestare rapina complice indagine reato giudice anno prigione carcere spaccio criminale assassino furto
  tirare su QUALCUNO: allevare-o-rincuorare(subject, QUALCUNO); prior 0.55; literal tapparella pantalone secchio corda cerniera manica rete finestrino terra ancora coperta calza peso pozzo serranda capello lampo scatola pavimento vela; cues morale figlio triste bambino umore amico sacrificio solo depresso crescere

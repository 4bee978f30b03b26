ask-times = Perguntar quando dá

question-headline = { USER($organiserId) } pergunta a { USERS($guestIds) } quais horários servem para { TITLE($what) }.
question-days = 🗓️ Entre { TIME($from, style: "D") } e { TIME($to, style: "D") }, por { DURATION($minutes) }
question-one-day = 🗓️ Em { TIME($from, style: "D") }, por { DURATION($minutes) }
question-deadline = Defino o melhor horário quando todo mundo responder, ou em { TIME($deadline, style: "f") }. Ninguém vê o que você escolhe.
question-stuck = Nenhum horário serve para gente suficiente ainda, então quem organiza decide. Você ainda pode responder ou mudar sua resposta.
question-answered = Responderam
question-lapsed = Não achei horário para { TITLE($what) }.
question-closed = Esta pergunta foi encerrada.

pick-open = Escolher meus horários
pick-lead = Quais horários servem para { TITLE($what) }? Dura { $length }. Escolha todos os que servirem: eles são salvos na hora.
pick-menu = Horários que servem
pick-menu-if-need-be = Só se precisar
pick-none = Nenhum destes
pick-other-zone = -# Estes são horários de { $zone }: { $label } é { TIME($start, style: "f") } para você.
pick-saved =
    Salvo: { $count ->
        [0] nenhum destes serve para você.
        [one] { $count } horário serve para você.
       *[other] { $count } horários servem para você.
    } Dá para mudar aqui até o horário ser definido.
pick-saved-instead =
    Salvo: { $count ->
        [0] nenhum destes serve para você, então não vou propor nenhum.
        [one] { $count } outro horário serve para você, caso o plano mude.
       *[other] { $count } outros horários servem para você, caso o plano mude.
    }
pick-earlier-question = Aquele menu era antigo. Guardei o que você escolheu, mas agora os horários são estes: escolha entre eles também.
pick-settled =
    { TITLE($what) } ficou para { $when }. { $standing ->
        [going] Sua resposta é **Vou**.
        [maybe] Você respondeu talvez.
        [no] Anotei que você não vai. Toque em **Vou** se no fim puder ir.
        [queued] Você está na lista de espera, e eu aviso se uma vaga ficar para você.
       *[unanswered] Você pode ir?
    }

question-not-asked = A pergunta sobre { TITLE($what) } não incluía você. Quando houver horário, você pode pedir uma vaga.
question-not-asked-settled = Você não tem convite para { TITLE($what) }. Toque em **Vou** na mensagem do plano para pedir uma vaga.
question-asked = Perguntei a todo mundo quais horários servem.
question-asked-already = Já perguntei depois que esse botão apareceu. O plano está assim.
question-nobody-to-ask = Não sobrou ninguém para perguntar. `/plan` procura outro grupo.
question-no-times = As agendas e as respostas descartam todos os horários desses { $days } dias. `/plan` procura outro grupo ou outros dias.
question-settle-now = Definir agora
question-settled = Ficou para { $when }.
question-answers-changed = As respostas acabaram de mudar, então nada foi definido. Toque em **Gerenciar** para ver como está.
question-too-few = Nenhum horário serve para { $needed } pessoas em { TITLE($what) }. O melhor é { $when }, com { $people }.
question-none-fits = Até agora, nenhum horário para { TITLE($what) } serve para você e para algum convidado.
question-go-with-fewer = Seguir com { $people }
question-other-days = Propor outros dias
question-call-off = Cancelar o plano

absence-replace = Buscar substituto
absence-replacing = Estou procurando um substituto, e aviso se não achar ninguém.
absence-go-on = Seguir mesmo assim
absence-going-on = O plano segue mesmo assim. Quem mudar de ideia ainda pode ir.
absence-settled = Isso já foi resolvido. **Gerenciar** mostra como o plano está.
absence-nobody-going = Ninguém mais confirmou ainda. Tente outro horário ou cancele o plano.

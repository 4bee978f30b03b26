plan-when = 🗓️ { TIME($start) } ({ TIME($start, style: "R") }), por { DURATION($minutes) }
plan-where = 📍 { $place }
plan-note = 📝 { PLAIN($note) }
plan-gone = Este plano não está mais salvo. Crie outro com `/plan`.
plan-was-cancelled = Este plano foi cancelado. Crie outro com `/plan`.
plan-is-over = Este plano já acabou. Crie outro com `/plan`.
plan-has-no-time = Este plano está sem horário por enquanto, porque estou perguntando quais servem. `/plans` mostra o que você pode fazer.
plan-member-just-left = Alguém deste plano acabou de sair do Convene. Tente de novo.

invitation-invites = { USER($organiserId) } convida { USERS($guestIds) } para { TITLE($what) }.
invitation-is-planning = { USER($organiserId) } está organizando { TITLE($what) }.
invitation-headline-cancelled = O plano { TITLE($what) } foi cancelado.
invitation-headline-over = O plano { TITLE($what) } já acabou.
invitation-repeats =
    🔁 { $every ->
       *[week] Toda semana
        [fortnight] A cada duas semanas
        [month] Todo mês
    }
invitation-stale-reactions = -# Um ✅ ou ❌ anterior não vale mais. Toque em **Vou** ou **Não posso** para responder.
invitation-cancelled = **Cancelado.**
invitation-over = Este plano já acabou.
invitation-confirmed = **Confirmado:** todo mundo vai.
invitation-is-on =
    {"**"}Confirmado:** já tem gente suficiente{ $free ->
        [0] {""}
        [one] , e resta { $free } vaga de { $seats }
       *[other] , e restam { $free } vagas de { $seats }
    }.
invitation-needs = Vai rolar assim que { $atLeast } confirmarem.
invitation-file = Abra o arquivo para adicionar à sua agenda.
invitation-no-file = Com **Anexar arquivos** e com o envio de arquivos liberado aqui eu poderia incluir um arquivo de agenda.
invitation-seats =
    { $free ->
        [0] { $seats } vagas.
        [one] { $free } vaga livre de { $seats }.
       *[other] { $free } vagas livres de { $seats }.
    }
invitation-open-call = **Convite aberto:** { invitation-seats } Por ordem de chegada.
invitation-how-to-answer = { invitation-seats } Responda com um botão ou reaja com ✅ ou ❌.
invitation-list-heading = { $list } ({ $count })
invitation-list-more = e mais { $count }
invitation-unanswered = Sem resposta
invitation-queue = Lista de espera
invitation-open = Abrir o convite

event-description = Organizado com o Convene, por convite. Referência { $planId }
event-no-place = Veja o convite

rsvp-going = Vou
rsvp-maybe = Talvez
rsvp-no = Não posso
rsvp-ask = Pedir uma vaga
rsvp-take-seat = Aceitar a vaga
rsvp-pass = Passo

add-to-calendar = Adicionar à minha agenda
add-to-calendar-lead = { TITLE($what) } será { $when }. Toque na sua agenda ou abra o arquivo.
add-to-google = Google Agenda
add-to-outlook = Outlook
add-to-outlook-at-work = Outlook (trabalho ou escola)

rsvp-said-going = Você confirmou presença em { TITLE($what) }, { $when }.
rsvp-said-maybe = Você respondeu talvez para { TITLE($what) }. Sua vaga está guardada; toque em **Vou** quando souber.
rsvp-said-no = Anotado: você não pode participar de { TITLE($what) }.
rsvp-said-no-pick = { rsvp-said-no } Outro horário serviria? Escolha quantos quiser, caso o plano mude.
rsvp-organiser-said-no = { rsvp-said-no } O plano segue sem você, a menos que você remarque ou cancele.
rsvp-queued = Você está na lista de espera de { TITLE($what) }. Eu aviso se uma vaga ficar para você.
rsvp-asked = Você pediu uma vaga em { TITLE($what) }. Quem organiza decide, e eu aviso se você conseguir.
rsvp-not-needed = Não precisa responder: é um convite aberto, e ninguém está esperando sua resposta.
rsvp-not-invited = Você não tem convite para { TITLE($what) }, mas pode pedir uma vaga a quem organiza.
rsvp-no-seat = Não tenho vaga para você desta vez. Crie seu próprio plano com `/plan`.
rsvp-queue-full = A lista de espera deste plano está cheia. Crie o seu com `/plan`.

clash-warning = ⚠️ Você aceitou planos com horários em conflito: { ALL($plans) }.
clash-plan = { TITLE($what) } ({ $when })

notice-offer = Abriu uma vaga para você em { TITLE($what) }, { $when }.
notice-offer-with-deadline = { notice-offer } Sem resposta até { TIME($endsAt, style: "f") }, ela passa para outra pessoa.
notice-seated = Agora você tem uma vaga em { TITLE($what) }, { $when }.
notice-queued = { TITLE($what) } ficou para { $when }, mas há mais gente disponível do que vagas. Você está na lista de espera, e eu aviso se uma vaga ficar para você.
notice-absent = Não vamos poder contar com { USERS($userIds) } em { TITLE($what) }, { $when }. Como a escolha foi sua, a reserva fica mantida até você decidir. **Remarcar** oferece horários que servem para o grupo todo.
notice-short = { TITLE($what) }, { $when }, tem { $going } das { $needed } pessoas necessárias, e ainda dá tempo de resolver, mas por pouco.
notice-asked = { TITLE($what) } precisa de outro horário. Escolha os que servem para você até { TIME($deadline, style: "f") }.
notice-nudge-to-pick = Quais horários servem para { TITLE($what) }? O pessoal está esperando sua resposta.
notice-settled = { TITLE($what) } ficou para { $when }. Como esse horário serve para você, marquei **Vou**.
notice-called-off = O plano { TITLE($what) } foi cancelado.
notice-unfilled =
    Não achei ninguém para { $free ->
        [one] { $free } vaga livre
       *[other] { $free } vagas livres
    } em { TITLE($what) }, { $when }. Vou continuar procurando, a menos que você prefira mudar o plano.
notice-find-time = Buscar outro horário
notice-seat-request = Pedido de vaga em { TITLE($what) }, feito por { USERS($userIds) }.
notice-decide = Decidir
notice-closed = -# ✓ Não há mais nada a responder aqui.
notice-nudge = Você pode participar de { TITLE($what) }, { $when }?
notice-moved = { TITLE($what) } mudou para { $when }. Você pode ir?
notice-lengthened = { TITLE($what) }, { $when }, agora dura { $length }. Você ainda pode ir?
notice-invited = { USER($organiserId) } convida você para { TITLE($what) }, { $when }.
notice-removed = Os convidados de { TITLE($what) }, { $when }, mudaram, e você não tem mais vaga.
notice-handed-over = Agora é você quem organiza { TITLE($what) }, { $when }.
notice-clashing-offer = { notice-offer } O horário conflita com outro plano que você aceitou depois, então não confirmei sua presença. Sem resposta até { TIME($endsAt, style: "f") }, a vaga passa para outra pessoa.
notice-skipped = O encontro { TITLE($what) } de { $when } foi cancelado. A série continua depois dele.
notice-cancelled = O plano { TITLE($what) } de { $when } foi cancelado.
notice-organiser-left = O plano { TITLE($what) } de { $when } foi cancelado, porque quem organizava saiu.
notice-reminder = ⏰ Lembrete: { TITLE($what) } começa { TIME($start, style: "R") } ({ TIME($start, style: "t") }).
notice-series-ended = Não achei horário para o próximo encontro de { TITLE($what) }. O plano não se repete mais; recomece com `/plan`.

rsvp-asked-already = Você não pode pedir de novo neste plano. Eu aviso se conseguir uma vaga, e com `/plan` você cria seu próprio plano.

notice-short-silent = Não tive resposta de { USERS($userIds) }.
notice-series-handed-over = Agora é você quem organiza todos os encontros de { TITLE($what) }.

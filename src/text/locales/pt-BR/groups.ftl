group-heading = Grupo { $number }
groups-lead = Os grupos de { TITLE($what) } em { $when }:
groups-changed = Seu grupo para { TITLE($what) } em { $when } agora é:
groups-short-of = Para mais um grupo, faltaria: { ALL($missing) }.
notice-left-over = Nenhum grupo de { TITLE($what) } em { $when } tem vaga para você ainda. Eu aviso se isso mudar.
notice-left-over-no-time = Desta vez não achei um grupo para você em { TITLE($what) }. Escolher mais horários ajuda.
invitation-of-group = **{ $group }** de { TITLE($what) }: { USERS($userIds) }.
invitation-all-picked = Todo o grupo escolheu este horário.
question-split =
    { TITLE($what) } virou { $count ->
        [one] um grupo
       *[other] { $count } grupos
    }, cada um com seu horário e seu convite.
question-deadline-groups = Em { TIME($deadline, style: "f") } eu divido quem respondeu em grupos, cada um com seu horário.
question-deadline-mixed = Em { TIME($deadline, style: "f") } eu divido quem respondeu em grupos pequenos com gente nova, cada um com seu horário.
tally-split = Grupos: { $count }.
seat-me-with = Quero ficar com
seat-me-lead = Se { TITLE($what) } for dividido em grupos, quem você quer no seu? Escolha até três. Ninguém vê isso.
seat-me-saved = Salvo. Deixo vocês juntos quando der, e ninguém vê isso.
seat-me-sign-up-first = Inscreva-se primeiro, com **Vou** ou escolhendo seus horários. Depois você pode dizer com quem quer ficar.
split-button = Dividir em grupos
split-lead =
    { TITLE($what) } dá { $count ->
        [one] um grupo
       *[other] { $count } grupos
    }. Só você vê isto até publicar.
split-none = As inscrições até agora não formam nenhum grupo desse tamanho. Tente outro tamanho ou espere mais gente.
split-too-small = Cada grupo precisa de { $people } pessoas para ter todos os cargos. Escolha um tamanho maior.
split-left-over = **Sem grupo ({ $count })**: { $names }
split-size = Tamanho dos grupos
split-size-exact = Grupos de { $most }
split-size-range = Grupos de { $fewest } a { $most }
split-mix = Misturar as pessoas
split-unmix = Manter os amigos juntos
split-post = Publicar os grupos
split-posted = Os grupos foram publicados. Se alguém confirmar depois ou desistir, eu os ajusto.
split-posted-as-plans = Cada grupo agora tem seu próprio plano. Você gerencia todos em `/plans`.
split-outdated = As respostas mudaram, então não publiquei nada. Os grupos agora são estes.
split-move = Mover alguém
split-move-lead = Para qual grupo vai { USER($userId) }?
split-move-to = Mover para
split-move-beside = Mover para o grupo de
split-moved = { USER($userId) } agora está no grupo { $number }.
split-swapped = { USER($userId) } agora está no grupo { $number }. Para os grupos fecharem, { USER($swappedId) } fica com o lugar anterior.
split-not-signed-up = { USER($userId) } não está entre estas inscrições. Escolha alguém que aparece aqui.
split-every-round = Dividir toda vez
split-auto = Dividir por mim depois
split-auto-stop = Parar de dividir automaticamente
split-auto-before = Eu publico os grupos por conta própria, três horas antes do início.
split-auto-at-deadline = Eu publico os grupos por conta própria, no fim do prazo para responder.
split-auto-stopped = Não publico mais os grupos por conta própria.
groups-draft-changed = Esses grupos estão desatualizados. Toque em **Gerenciar** e depois em **Dividir em grupos**.
groups-none-to-post = Ainda não há grupo para publicar. Tente outro tamanho ou espere mais inscrições.
groups-move-impossible = Não achei como pôr { USER($userId) } ali deixando os dois grupos viáveis. Tente outro grupo ou tamanho.
introductions-start = Começar as apresentações
introductions-title = Apresentações
introductions-started = A cada duas semanas eu pergunto aqui quais horários servem e divido quem responder em grupos de 3 a 4 que ainda não se conhecem. Você só participa se responder também.
introductions-running = As apresentações já estão rolando, em { CHANNEL($channelId) }. Em **Gerenciar** você pode pausar ou encerrar.
introductions-explained = Apresentações: grupos pequenos a cada duas semanas.
ask-me-organiser = Você organiza esta série, então não precisa se inscrever. `/plans` sempre mostra o próximo encontro.

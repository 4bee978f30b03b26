preview-looked-at = Busca: { $reading } ({ $zone }).
preview-organiser = { USER($userId) } (você)
preview-when = 🗓️ { TIME($start) }, por { DURATION($minutes) }
preview-stretch = 🗓️ De { TIME($start) } até { TIME($end) }
preview-whole-days =
    🗓️ { $days } ({ TIME($start, style: "R") }), { $count ->
        [one] o dia todo
       *[other] { $count } dias
    }
preview-repeats = 🔁 Repete { $rule }
preview-asks-each-round = { preview-repeats }. A cada vez, pergunto quando dá.
preview-first-round = 🗓️ Primeira vez: { $days } ({ $length })
preview-own-clash = ⚠️ Nesse horário você já vai a { TITLE($what) }.
preview-part =
    { $part ->
        [breakfast] a hora do café da manhã
        [brunch] a hora do brunch
        [lunch] a hora do almoço
       *[dinner] a hora do jantar
        [night] a noite
        [evening] a noite
        [afternoon] a tarde
        [daytime] a luz do dia
        [morning] a manhã
    }
preview-outside-part = O título sugere { preview-part }, mas este é o horário mais próximo que serve.
preview-short-notice = ⚠️ É menos de um dia de antecedência.
preview-range =
    Vai rolar assim que { $atLeast } confirmarem{ $free ->
        [0] {""}
        [one] , e { $free } vaga continua livre
       *[other] , e { $free } vagas continuam livres
    }.
preview-group = 👥 { ALL($people) }
preview-left-out = -# Fora deste grupo: { USERS($userIds) }.
preview-left-out-but-asked = { preview-left-out } **{ ask-times }** vai para todas as pessoas que você indicou.
preview-guess =
    { $count ->
        [one] Só suponho que essa pessoa pode.
       *[other] Só suponho que seus convidados podem.
    }
preview-guess-some =
    { $count ->
        [one] De uma pessoa, só suponho que pode.
       *[other] De { $count } pessoas, só suponho que podem.
    }
no-looks-left = -# Esse horário pode estar ocupado para { USERS($userIds) }. Não consultei a agenda, porque o limite diário de consultas foi atingido.
preview-open-call =
    {"**"}Convite aberto:** { $seats ->
        [0] as pessoas que você indicou ocupam todas as vagas, e as outras podem entrar na lista de espera.
        [one] { $seats } vaga fica com quem responder primeiro neste canal.
       *[other] { $seats } vagas ficam com quem responder primeiro neste canal.
    }

why-untied =
    { $count ->
        [one] Uma vaga ficou com alguém que você talvez não conheça.
       *[other] { $count } vagas ficaram com gente que você talvez não conheça.
    }
why-close =
    { $count ->
        [one] Escolhi alguém do seu círculo.
       *[other] Escolhi gente do seu círculo.
    }
why-mixed = Dei preferência a quem espera um convite há mais tempo.
why-again = São as mesmas pessoas de antes.
why-from-role = Procurei em { ROLE($roleId) }.
why-all-know = Todo mundo se conhece.
why-some-strangers = Nem todos se conhecem ainda.
why-cut-short = A busca foi interrompida, então pode existir um grupo mais próximo.

preview-send = Enviar convites
preview-send-privately = Enviar em tópico privado
preview-post-open-call = Publicar convite aberto
preview-other-groups = Outros grupos
preview-mix = Variar
preview-unmix = Mais próximos primeiro
preview-swap = Trocar alguém
preview-add-people = Adicionar pessoas
preview-unnamed-guest = Um convidado
preview-discard = Descartar
preview-picture = Gráfico
preview-hide-picture = Ocultar gráfico

other-times = Outros horários

preview-note =
    { $note ->
        [no-other-group] Não tenho outro grupo para mostrar, então aqui está o mais próximo de novo.
        [no-replacement] Ninguém mais se encaixa no lugar dessa pessoa, então não mudei nada.
        [nothing-to-mix] Dar preferência a quem não recebe convite há um tempo resulta no mesmo grupo. **Outros grupos** mostra o resto.
       *[no-longer-holds] Algo mudou desde a minha proposta, então procurei de novo. Nada foi enviado.
    }
preview-time-gave-way = ⚠️ Mudei a data, porque { $time } não serve para este grupo.
preview-guests-gave-way = ⚠️ Para dar certo, tive que deixar { USERS($userIds) } de fora.
preview-not-yours = Esta prévia não é sua. Crie a sua com `/plan`.
preview-discarded = Descartado. Não chamei ninguém.
preview-expired = Esta prévia expirou, e nada foi enviado. Use `/plan` de novo para criar outra.
preview-changed = A prévia mudou logo antes desse clique. Agora ela está assim.
preview-unknown-choice = Essa opção não está nesta prévia. Escolha outra ou use `/plan` de novo.

send-done = Enviei o convite para { TITLE($what) }. Com `/plans` você pode remarcar, cancelar ou repetir o plano.
send-asked = Perguntei quais horários servem para { TITLE($what) }, e vou definir o melhor quando as respostas chegarem. Suponho que todos servem para você, a menos que escolha os seus abaixo.
send-delayed = Salvei { TITLE($what) }. O Discord não está aceitando mensagens agora, então publico assim que der.
send-no-group = Ainda não há grupo para convidar. Escolha antes uma das mudanças.
send-plan-gone = Esse plano não está mais salvo. Use `/plan` de novo.
send-blocked = O AutoMod deste servidor bloqueou o convite. Use `/plan` de novo com outras palavras em `what` e `where`.
send-forbidden = O Discord não me deixou publicar aqui, então nada foi enviado. Peça a um admin para conferir `/setup` ou use outro canal.
send-no-private-threads = O Discord só tem tópicos privados em canais de texto comuns. Planeje em um deles ou envie aqui.

no-match-too-few-joined = **Pouca gente se inscreveu** para eu escolher um grupo de { $people }. Escolha qualquer pessoa deste canal em **Adicionar pessoas**: ela não precisa ter se inscrito.
no-match-too-few-in-role = **Pouca gente se inscreveu** entre quem tem esse cargo e vê este canal, e não dá para formar um grupo de { $people }. Escolha outras pessoas em **Adicionar pessoas**: elas não precisam ter se inscrito.
no-match-too-few-ties = **Pouca gente se conhece** ao seu redor para um grupo de { $people }, pelo que sei até agora. Escolha quem quiser em **Adicionar pessoas** ou indique amigos com `/me friend`.
no-match-organiser-busy = **Você não está livre nesse período,** pelos seus horários e sua agenda. `/me show` desenha sua semana.
no-match-organiser-away = **Nesses dias você está fora ou tem outros planos.** `/me away` mostra suas datas.
no-match-no-common-time = **Não há horário em comum** para essas pessoas nesse período.
no-match-no-group = **Não achei um grupo de { $people }** que possa se reunir nesse período.
no-match-gave-up = **A busca foi interrompida** antes de achar um grupo de { $people }. Pode ser que exista um.
no-match-next =
    { $remedies ->
        [0] Um convite aberto dá as vagas a quem responder primeiro.
        [one] Com a mudança do primeiro botão, consigo formar um grupo.
       *[other] Com a mudança de qualquer um dos { $remedies } primeiros botões, consigo formar um grupo.
    }
no-match-open-call = Fazer convite aberto
no-match-back = Voltar
no-match-worth-asking = Mas os horários habituais são só um palpite, então **Perguntar quando dá** pode muito bem achar um.
no-match-would-ask = 👥 Eu perguntaria a { USERS($userIds) }

remedy-attend = Eu posso mesmo assim
remedy-unblock = Seguir sem { ALL($names) }
remedy-fewer = Menos pessoas: { $people }
remedy-shorter = Mais curto: { DURATION($minutes) }
remedy-later = Mais adiante: { $time }
remedy-wider =
    Ampliar: { $reach ->
        [2] amigos de amigos
       *[other] além de amigos de amigos
    }
remedy-strangers = Aceitar gente que não se conhece
remedy-fill = Completar com outros
remedy-unnamed = Escolha as pessoas por mim

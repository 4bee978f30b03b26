me-picked-self = Essa pessoa é você. Escolha outra em `member`.
me-picked-bot = Isso é um bot, e bots nunca são convidados. Escolha uma pessoa em `member`.

show-away = **Ausente:** { $dates }
show-reminders =
    {"**"}Lembretes por mensagem direta:** { $byDm ->
        [on] ativados
       *[off] desativados
    }
show-change-hours = Mudar horários

show-circle = -# **Seu círculo:** { $circle }
circle-in-dm = Cada servidor tem o seu. Use `/me show` lá para ver.
circle-not-joined = Você não se inscreveu neste servidor. Com `/join` é um passo só.
circle-empty-counting = Ninguém ainda. Indique pessoas com `/me friend` ou converse com quem já se inscreveu.
circle-empty-not-counting = Ninguém ainda. Indique pessoas com `/me friend`.
circle-list =
    { $count ->
        [one] { USERS($userIds) }
       *[other] { USERS($userIds) } (sem ordem específica)
    }
circle-long-list =
    { USERS($userIds) }, e mais { $more ->
        [one] { $more } pessoa
       *[other] { $more } pessoas
    } (sem ordem específica)

hours-saved = Salvo, para todos os seus servidores.
hours-change = Mudar

away-saved = Vou deixar você de fora de novos planos: **{ $dates }**.
away-saved-with-plans =
    { away-saved } Você ainda tem presença confirmada em { $count ->
        [one] { $count } plano
       *[other] { $count } planos
    } nesse período: veja `/plans`.
away-next = As próximas datas: { $dates }.
away-removed = Datas removidas.
away-none = Você não tem ausências. Escolha dias abaixo ou digite: `/me away dates: semana que vem`, `quinta das 14h às 22h` ou `4 dias de trabalho e 4 de folga a partir de segunda`.
away-heading = Suas ausências:
away-remove-menu = Remover datas
away-pick-menu = Escolha os dias em que você não está
away-by-pattern = Já ocupado por uma escala
away-list-full = Posso guardar { $most } ausências por vez. Use `/me away` para remover uma antes.

friend-list =
    Amigos que você indicou aqui: { USERS($userIds) }.
    -# Para tirar alguém, indique a pessoa em `member` com `remove: True`.
friend-list-empty = Você ainda não indicou amigos aqui. Escolha abaixo quem você conhece, ou abra o menu de alguém e escolha **Apps → { command-add-as-friend }**.
friend-menu = Adicionar amigos
friend-added =
    { USERS($userIds) } agora { $count ->
        [one] conta
       *[other] contam
    } entre seus amigos nos planos que você criar. Não aviso ninguém. Se for mútuo, vale nos planos de todo mundo.
friend-removed =
    { USERS($userIds) } { $count ->
        [one] saiu
       *[other] saíram
    } da sua lista de amigos.
friend-not-joined =
    { USERS($userIds) } não se { $count ->
        [one] inscreveu
       *[other] inscreveram
    } aqui, então não salvei nada a respeito. Você ainda pode indicar quem quiser no `with` de um plano.
friend-list-full = Você pode indicar no máximo { $most } amigos aqui, então nada foi salvo. Remova alguém antes.
friend-too-many-at-once = Aceito { $most } pessoas por vez. Indique menos em `members`, e o resto depois.
friend-picked-self = Essa pessoa é você. Escolha outra.
friend-picked-bot = Isso é um bot, e bots nunca são convidados. Escolha uma pessoa.

avoid-list =
    Você evita { USERS($userIds) }. Nunca escolho vocês para o mesmo plano, nem menciono você nos planos de quem você evita. Ninguém mais fica sabendo.
    -# Adicione `member` e `remove: True` para tirar alguém.
avoid-list-empty = Sua lista de pessoas a evitar está vazia. Para ficar longe de alguém, use `/me avoid member: @alguém`. A pessoa não fica sabendo.
avoid-added =
    De agora em diante, não escolho você e { USER($userId) } para o mesmo plano, não menciono você nos planos dessa pessoa nem adiciono você aos tópicos dela. Ela não pode pegar vaga nos seus convites abertos.
    -# Outros ainda podem convidar vocês dois, e aí eu aviso em particular. Nunca vou dizer que você evita essa pessoa, mas alguém insistente pode deduzir.
avoid-shared = Vocês participam de { ALL($titles) }. Isso fica como está, a menos que você decida mudar.
avoid-shared-plan = { TITLE($what) }
avoid-removed = { USER($userId) } saiu da sua lista de pessoas a evitar.
avoid-not-listed = { USER($userId) } não está na sua lista de pessoas a evitar, então nada mudou. `/me avoid` mostra a lista.
avoid-list-full = Sua lista de pessoas a evitar está cheia, com { $most }. Remova alguém antes.

invitations-choice =
    { $from ->
       *[anyone] qualquer pessoa
        [circle] meu círculo
        [nobody] ninguém
    }
invitations-from =
    { $from ->
       *[anyone] Você aceita convites de **qualquer pessoa**.
        [circle] Você aceita convites do **seu círculo**: os amigos que você indica e as pessoas com quem conversa. `/me show` mostra quem são.
        [nobody] Você não aceita convites de **ninguém**. Ainda pode pegar uma vaga em um convite aberto.
    }
invitations-no-circle = Você não se inscreveu, então seu círculo está vazio e ninguém pode convidar você. Comece um com `/join`.
invitations-how-to-change = -# Vale em todos os servidores. Para mudar, use a opção `from`.

reminders-on = Os lembretes por mensagem direta estão **ativados**. Para chegarem, permita no Discord as mensagens diretas do servidor.
reminders-off = Os lembretes por mensagem direta estão **desativados**. Eu lembro você no canal do plano.
reminders-turn-on = Ativar
reminders-turn-off = Desativar

data-none = Não tenho nada salvo sobre você.
data-exported = Aqui estão todos os seus dados, de todos os servidores.
data-exported-compressed = { data-exported } O arquivo é grande, por isso foi compactado com gzip.

forget-confirm = Isso apaga seus horários, agendas, amigos, lista de pessoas a evitar, contagens e sua escolha em `/me invitations` em **todos os servidores**, e tira você de todos os planos. Não dá para desfazer. Antes, você pode pegar uma cópia com `/me export`.
forget-cancels =
    ⚠️ Isso também cancela { $count ->
        [one] o plano
       *[other] os { $count } planos
    } que você organiza. Para manter um, transfira antes em `/plans`.
forget-yes = Apagar meus dados
forget-no = Manter
forget-done = Seus dados foram apagados, e não conto mais suas interações nem sugiro você para planos. Ainda podem indicar você em um plano, a menos que você impeça com `/me invitations`.
forget-kept = Nada foi apagado.
data-file-refused = O Discord não está aceitando arquivos aqui agora. Use `/me export` em uma mensagem direta comigo, ou tente mais tarde.

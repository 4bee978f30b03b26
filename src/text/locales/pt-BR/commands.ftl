command-help = Como o Convene funciona, o que ele guarda e a política de privacidade
command-join = Inscreva-se para criar planos e aparecer como sugestão em outros, nos seus horários. Veja /help
command-setup = Configure o Convene aqui: cartão de inscrição, contagem, histórico e quem pode planejar
command-plans = Veja seus próximos planos e remarque, cancele ou repita os que você organiza

option-timezone = Uma cidade perto de você, um fuso como America/Sao_Paulo ou que horas são aí
option-hours = Quando você costuma estar livre, ex.: dias úteis 18h-23h, fins de semana 10h-1h

command-plan = Encontre o grupo mais próximo que esteja livre ao mesmo tempo, e o horário

option-what = O que você quer fazer, ex.: Jogos de tabuleiro
option-people = Máximo de pessoas, contando com você (padrão: 4)
option-at-least = O mínimo de pessoas para acontecer, mesmo que nem todas as indicadas possam ir
option-duration = Quanto tempo dura, ex.: 90 min ou 2 dias (padrão: 2h)
option-when = Ex.: este fim de semana, sexta à noite ou sexta às 19h (padrão: os próximos 14 dias)
option-with = @mencione quem você quer convidar. Não precisam ter se inscrito
option-without = @mencione quem fica de fora desta vez
option-role = Escolha os convidados deste cargo. Em um convite aberto, só eles podem confirmar
option-reach = 1: seus amigos, 2: amigos de amigos também (padrão), 3: mais longe ainda
option-strangers = Quantos do grupo cada convidado pode não conhecer (padrão: o mínimo possível)
option-where = O local, que aparece no convite
option-open = Fazer um convite aberto, para quem quiser ir
option-needs = Quem não pode faltar: pessoas ou cargos, ex.: @Gwen ou 1 @Tanque, 3 @Dano

command-me = Seus horários, amigos e dados
command-me-show = Sua semana e seu círculo, visíveis só para você
command-me-hours = Veja ou mude seus horários habituais e seu fuso horário
command-me-away = Dias ou horários em que você fica de fora dos planos

option-dates = Ex.: 5-12 de março, quinta 14h-22h ou fins de semana alternados. Omita para escolher dias

command-me-friend = Indique quem você conhece neste servidor

option-members = @mencione várias pessoas de uma vez

command-me-avoid = Evite que eu coloque você em um plano com alguém. A pessoa não fica sabendo

option-member = Quem. Omita para ver sua lista
option-remove = Tirar da sua lista em vez de adicionar

command-me-invitations = Escolha quem pode convidar você. Funciona sem inscrição

option-from = De quem você aceita convites

command-me-reminders = Escolha se quer receber lembretes por mensagem direta

option-dm = Receber lembretes por mensagem direta

command-me-export = Todos os seus dados, em um arquivo
command-me-forget = Apague todos os seus dados, em todos os servidores
command-plan-with = Planejar com
command-add-as-friend = Indicar como amigo
